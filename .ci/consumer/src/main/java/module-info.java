/** Requires the library alone: JGraphT has to come with it. */
module consumer {
    requires org.jgrapht.balanced;
}
