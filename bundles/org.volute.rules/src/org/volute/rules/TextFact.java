package org.volute.rules;

/** A fact that is free text, such as a make and model. */
public final class TextFact extends Fact {
  TextFact(About about) {
    super(about);
  }

  @Override
  public String expected() {
    return "a text in quotes";
  }
}
