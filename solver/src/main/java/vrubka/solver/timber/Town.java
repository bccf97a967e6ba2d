package vrubka.solver.timber;

/** The towns of the practicum's tables. Their snow districts have not been checked against the map of СП 20. */
public enum Town {
    BLAGOVESHCHENSK(1),
    CHITA(1),
    YAKUTSK(2),
    VOLGOGRAD(2),
    KHABAROVSK(2),
    USSURIYSK(2),
    KALININGRAD(2),
    SVETLOGORSK(2),
    SOCHI(2),
    TYNDA(2),
    MOSCOW(3),
    ORENBURG(3),
    PSKOV(3),
    TAMBOV(3),
    OMSK(3),
    RYAZAN(3),
    CHELYABINSK(3),
    NOVOSIBIRSK(3),
    KARAGANDA(3),
    TULA(3),
    KAZAN(4),
    SAMARA(4),
    TOMSK(4),
    TIKSI(4),
    URENGOY(5),
    IGARKA(5);

    private final int snowDistrict;

    Town(int snowDistrict) {
        this.snowDistrict = snowDistrict;
    }

    public int snowDistrict() {
        return snowDistrict;
    }
}
