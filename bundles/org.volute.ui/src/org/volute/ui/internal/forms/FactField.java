package org.volute.ui.internal.forms;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Composite;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.edit.Edit;
import org.volute.dsl.edit.ElementPath;
import org.volute.dsl.ide.facts.FactEditor;
import org.volute.dsl.ide.facts.FactLines;
import org.volute.model.lift.Detail;
import org.volute.rules.AmountFact;
import org.volute.rules.Fact;
import org.volute.ui.internal.look.TextInput;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;

/** The field for a fact that has one value. */
final class FactField extends FormField implements FactRow {
  private final ElementPath owner;
  private final Fact fact;

  FactField(Composite grid, DesignSession session, ElementPath owner, Fact fact) {
    super(
        grid,
        session,
        List.of(owner, fact.key()),
        fact.label(),
        TextInput.Shape.of(!fact.words().isEmpty()));
    this.owner = owner;
    this.fact = fact;
    input.control().setToolTipText(fact.key());
  }

  @Override
  String read(DesignSource source) {
    return FactLines.governing(source.model(), owner, fact).map(this::shown).orElse("");
  }

  /** A word is shown by its label, unless it is not one of the fact's words. */
  private String shown(Detail line) {
    String value = FactLines.value(line);
    String word = value.toLowerCase(Locale.ROOT);
    return fact.words().contains(word) ? fact.labelOf(word) : value;
  }

  @Override
  List<Edit> write(DesignSource source, String text) {
    return new FactEditor(source, owner).set(fact, text, Settings.units());
  }

  @Override
  List<String> choices(DesignSource source) {
    return fact.words().stream().map(fact::labelOf).toList();
  }

  @Override
  void describe(FormState state) {
    input.setHint(
        fact instanceof AmountFact amount ? amount.kind().unit(Settings.units()).symbol() : "");
    FactRow.describe(remark, state, owner, fact);
  }
}
