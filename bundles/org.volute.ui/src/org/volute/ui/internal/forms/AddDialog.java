package org.volute.ui.internal.forms;

import static java.util.stream.Collectors.toMap;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__K;
import static org.volute.model.lift.LiftPackage.Literals.HOME__BASIN;
import static org.volute.model.lift.LiftPackage.Literals.HOME__LATERAL;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__TIE_IN;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__BRANCH;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__SUCTION;
import static org.volute.model.lift.LiftPackage.Literals.REACH__SIPHON;
import static org.volute.model.lift.LiftPackage.Literals.STATION__DRIVES;
import static org.volute.model.lift.LiftPackage.Literals.STATION__DRY_WELL_AIR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__TANK;
import static org.volute.model.lift.LiftPackage.Literals.STATION__WET_WELL_AIR;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__HOPPER;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__TIE_IN;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.volute.dsl.edit.ElementPath;
import org.volute.dsl.edit.FeatureSyntax;
import org.volute.dsl.edit.ModelEditor;
import org.volute.dsl.ide.assist.PropertyChoices;
import org.volute.dsl.ide.assist.Suggestion;
import org.volute.model.lift.LiftPackage;
import org.volute.model.values.Property;
import org.volute.ui.internal.look.EntryDialog;
import org.volute.ui.internal.look.Prompts;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;

/** Asks for the values on a new element's first line, so that none is ever made up. */
final class AddDialog {
  /** The blocks that most designs lack, and that must be removable as a whole. */
  private static final Set<EReference> UNUSUAL_BLOCKS =
      Set.of(
          STATION__DRIVES,
          STATION__TANK,
          STATION__WET_WELL_AIR,
          STATION__DRY_WELL_AIR,
          WET_WELL__HOPPER,
          PUMP_SET__SUCTION,
          PUMP_SET__BRANCH,
          MAIN__TIE_IN,
          REACH__SIPHON,
          ZONE__TIE_IN,
          HOME__BASIN,
          HOME__LATERAL);

  private AddDialog() {}

  /** Whether an element needs the dialog, because one typed value is not enough to write it. */
  static boolean isNeeded(EClass type) {
    return type == LiftPackage.Literals.JUNCTION
        || type == LiftPackage.Literals.LOAD
        || FeatureSyntax.allOf(type).stream().filter(FeatureSyntax::isRequired).count() > 1;
  }

  /**
   * Whether a feature's elements are added and removed with buttons. Any other block is written
   * once it has a value.
   */
  static boolean adds(EReference feature) {
    return feature.isMany()
        || UNUSUAL_BLOCKS.contains(feature)
        || isNeeded(feature.getEReferenceType());
  }

  /** The title of the dialog and its button, such as "Add air valve". */
  static String title(EReference list) {
    return "Add "
        + new Property(list)
            .label()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("ies$", "y")
            .replaceFirst("(?<=ch)es$|s$", "");
  }

  /** Opens the dialog, and returns the path of the new element unless the user cancels. */
  static Optional<ElementPath> open(
      Shell shell, DesignSession session, ElementPath owner, EReference list) {
    EClass type = list.getEReferenceType();
    List<EStructuralFeature> features =
        FeatureSyntax.allOf(type).stream()
            .filter(
                syntax -> syntax.isHeading() && syntax.isValue() || syntax.feature() == FITTING__K)
            .map(FeatureSyntax::feature)
            .toList();
    Consumer<Map<EStructuralFeature, String>> add =
        typed ->
            session.change(
                new ModelEditor(session.source(), Settings.units()).add(owner, list, typed));
    if (features.isEmpty()) {
      Prompts.attempt(shell, () -> add.accept(Map.of()));
      return owner.children(session.source().model(), list).stream().findFirst();
    }
    PropertyChoices choices = new PropertyChoices(session.packs(), session.source());
    List<EntryDialog.Entry> entries = new ArrayList<>();
    for (EStructuralFeature feature : features) {
      Property property = new Property(feature);
      Function<List<String>, List<String>> offered =
          answers ->
              choices.of(type, feature, other -> answers.get(features.indexOf(other))).stream()
                  .map(Suggestion::text)
                  .toList();
      entries.add(
          new EntryDialog.Entry(
              label(property), "", property.help(), PropertyChoices.exist(feature), offered));
    }
    Consumer<List<String>> accept =
        answers ->
            add.accept(
                IntStream.range(0, features.size())
                    .boxed()
                    .collect(toMap(features::get, answers::get)));
    EntryDialog dialog =
        new EntryDialog(shell, title(list), new Property(list).help(), entries, accept);
    return dialog.open() == Window.OK
        ? Optional.of(owner.children(session.source().model(), list).getLast())
        : Optional.empty();
  }

  private static String label(Property property) {
    String unit = PropertyField.unitOf(property);
    return property.label() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
