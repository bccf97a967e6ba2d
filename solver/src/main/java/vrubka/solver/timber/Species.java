package vrubka.solver.timber;

/** A timber species. Those that share their factors share a row of the norm's table. */
public enum Species {
    PINE("pine"),
    SPRUCE("pine"),
    LARCH_EUROPEAN("pine"),
    LARCH("larch"),
    CEDAR("cedar"),
    CEDAR_KRASNOYARSK("cedar-krasnoyarsk"),
    FIR("fir"),
    OAK("oak"),
    ASH("ash"),
    MAPLE("ash"),
    HORNBEAM("ash"),
    ACACIA("acacia"),
    BIRCH("birch"),
    BEECH("birch"),
    ELM("elm"),
    ALDER("alder"),
    LINDEN("alder"),
    ASPEN("alder"),
    POPLAR("alder");

    private final String row;

    Species(String row) {
        this.row = row;
    }

    String row() {
        return row;
    }
}
