package org.volute.cli.internal;

/** One command, with its options parsed. */
interface Subcommand {
  Exit run(VoluteCommand volute);
}
