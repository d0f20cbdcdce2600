package org.volute.dsl.ide;

/** Adds the content assist parser to the language's services. */
public class LiftIdeModule extends AbstractLiftIdeModule {}
