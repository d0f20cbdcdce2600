package org.volute.ui.internal.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.edit.Edit;
import org.volute.dsl.edit.ElementPath;
import org.volute.dsl.edit.ModelEditor;
import org.volute.dsl.edit.TextSpan;
import org.volute.dsl.ide.assist.Definition;
import org.volute.dsl.ide.assist.PropertyChoices;
import org.volute.dsl.ide.assist.Suggestion;
import org.volute.model.lift.LiftPackage;
import org.volute.model.source.Place;
import org.volute.model.values.Property;
import org.volute.ui.internal.look.TextInput;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;

/** The field for one value of an element. */
final class PropertyField extends FormField {
  private final ElementPath path;
  private final Property property;
  private final int index;
  private final Consumer<Place> reveal;

  PropertyField(
      Composite grid,
      DesignSession session,
      ElementPath path,
      Property property,
      int index,
      Consumer<Place> reveal) {
    super(
        grid,
        session,
        List.of(path, property.feature(), index),
        property.label() + (index == 0 ? "" : " " + (index + 1)),
        property.feature() == LiftPackage.Literals.PARAGRAPH__TEXT
            ? TextInput.Shape.PARAGRAPH
            : TextInput.Shape.of(PropertyChoices.exist(property.feature())));
    this.path = path;
    this.property = property;
    this.index = index;
    this.reveal = reveal;
  }

  /** The symbol of the unit that a bare number takes, or empty. */
  static String unitOf(Property property) {
    return property.kind().map(kind -> kind.unit(Settings.units()).symbol()).orElse("");
  }

  @Override
  String read(DesignSource source) {
    return source.value(path, property.feature(), index);
  }

  @Override
  List<Edit> write(DesignSource source, String text) {
    return new ModelEditor(source, Settings.units()).set(path, property.feature(), index, text);
  }

  @Override
  List<String> choices(DesignSource source) {
    return new PropertyChoices(session.packs(), source)
        .of(path.type(), property.feature(), other -> source.value(path, other, 0)).stream()
            .map(Suggestion::text)
            .toList();
  }

  @Override
  void describe(FormState state) {
    DesignSource source = state.source();
    input.setHint(unitOf(property));
    Optional<TextSpan> span = source.span(path, property.feature(), index);
    remark.show(
        state, span, span.isEmpty() && state.needs(path, property.feature()), property.help());
    span.flatMap(found -> Definition.at(source, found.start(), session.file()))
        .filter(place -> !source.holds(place))
        .ifPresent(
            place ->
                remark.offer(
                    "Open " + Path.of(place.file()).getFileName(), () -> reveal.accept(place)));
  }
}
