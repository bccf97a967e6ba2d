package vrubka.solver.types.joints;

import vrubka.solver.timber.DowelKind;

/** What a bolt or a nail is made of. */
public enum DowelMaterial {
    STEEL(DowelKind.STEEL),
    ALUMINIUM(DowelKind.ALUMINIUM),
    FIBREGLASS(DowelKind.FIBREGLASS),
    LAMINATE(DowelKind.LAMINATE),
    OAK(DowelKind.OAK);

    private final DowelKind kind;

    DowelMaterial(DowelKind kind) {
        this.kind = kind;
    }

    DowelKind asBolt() {
        return kind;
    }

    DowelKind asNail() {
        return this == STEEL ? DowelKind.NAIL : kind;
    }
}
