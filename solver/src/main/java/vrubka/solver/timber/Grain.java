package vrubka.solver.timber;

/** How a stress lies to the grain: the column of the species factor m_п. */
public enum Grain {
    ALONG,
    ACROSS,
    SHEAR
}
