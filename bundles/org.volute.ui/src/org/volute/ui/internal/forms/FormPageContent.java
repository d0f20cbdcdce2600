package org.volute.ui.internal.forms;

import static org.volute.model.lift.LiftPackage.Literals.PIPE__AGED_C;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__C;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__NEW_C;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__RATING;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__ROUGHNESS;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SURGE_ALLOWANCE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__TEMPERATURE_FACTOR;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__STANDARDS;
import static org.volute.model.lift.LiftPackage.Literals.REACH__PIPE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.edit.ElementPath;
import org.volute.dsl.edit.FeatureSyntax;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Project;
import org.volute.model.lift.Station;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;
import org.volute.ui.internal.look.IconNote;
import org.volute.ui.internal.look.Palette;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;

/** The content of one form page: its list of elements above, and the chosen one's fields below. */
public final class FormPageContent {
  private static final Set<EStructuralFeature> PRESSURE_ONLY =
      Set.of(
          PIPE__C,
          PIPE__NEW_C,
          PIPE__AGED_C,
          PIPE__ROUGHNESS,
          PIPE__RATING,
          PIPE__SURGE_ALLOWANCE,
          PIPE__TEMPERATURE_FACTOR);

  private final DesignSession session;
  private final FormPage page;
  private final Consumer<Place> reveal;
  private final FormToolkit toolkit;
  private final Composite root;
  private final Composite banner;
  private final IconNote bannerText;
  private final ElementList list;
  private final ScrolledForm form;
  private final List<FormPart> parts = new ArrayList<>();
  private Object builtFor = List.of();
  private Optional<ElementPath> scrolledFor = Optional.empty();
  private boolean active;

  /** Fills a page. {@code reveal} shows a place on the Source page of its file. */
  public FormPageContent(
      Composite root,
      FormToolkit toolkit,
      DesignSession session,
      FormPage page,
      Consumer<Place> reveal) {
    this.root = root;
    this.toolkit = toolkit;
    this.session = session;
    this.page = page;
    this.reveal = reveal;
    root.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 4, 8, 0).applyTo(root);
    banner = Widgets.gridRow(root, 2);
    bannerText = new IconNote(banner, SWT.WRAP);
    Widgets.button(
        banner,
        "Show in the text",
        () -> session.source().syntaxError().ifPresent(error -> reveal.accept(error.place())));
    Widgets.setShown(banner, false);
    list = new ElementList(root, session, page, this::commit, this::chose);
    form = toolkit.createScrolledForm(root);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(form);
    form.getBody().setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(0, 12, 2, 8)
        .spacing(0, 8)
        .applyTo(form.getBody());
    session.listen(
        update -> {
          if (update == DesignSession.Update.TEXT || update == DesignSession.Update.RESULTS) {
            refresh();
          } else if (update == DesignSession.Update.CAVEAT && active) {
            parts.forEach(FormPart::showCaveat);
          }
        });
    Settings.onUnitsChange(root, this::refresh);
    Palette.paintPage(root);
  }

  /** Only the active page is kept up to date. On becoming active, it moves to the selection. */
  public void setActive(boolean nowActive) {
    commit();
    active = nowActive;
    if (active) {
      list.follow(session.selection());
      refresh();
    }
  }

  /** Writes any typing that has not yet reached the text. */
  public void commit() {
    List.copyOf(parts).forEach(FormPart::commit);
  }

  private void chose(ElementPath path) {
    session.select(path);
    refresh();
  }

  private void refresh() {
    if (!active || session.latest().isEmpty()) {
      return;
    }
    FormState state = FormState.of(session.latest().get(), session.current().isPresent());
    if (state.current()) {
      Optional<Diagnostic> error = state.source().syntaxError();
      error.ifPresent(this::showBanner);
      Widgets.setShown(banner, error.isPresent());
      list.refresh(state);
      if (state.isEditable() || parts.isEmpty()) {
        rebuildIfNeeded(state.source());
      }
    }
    parts.forEach(part -> part.refresh(state));
    if (state.current()) {
      root.layout(true, true);
      form.reflow(true);
    }
  }

  private void showBanner(Diagnostic error) {
    int line = error.place().line();
    bannerText.showError(
        "The forms are read-only until line " + line + " is corrected. " + error.message());
  }

  private void rebuildIfNeeded(DesignSource source) {
    Optional<ElementPath> chosen = list.chosen();
    Function<ElementPath, List<?>> fields =
        path -> page.asksForFacts(path) ? FactsPart.factsOf(session, path) : valuesOf(source, path);
    Object wanted = chosen.<Object>map(path -> List.of(path, fields.apply(path))).orElse(page);
    if (wanted.equals(builtFor)) {
      return;
    }
    builtFor = wanted;
    if (!chosen.equals(scrolledFor)) {
      scrolledFor = chosen;
      form.setOrigin(0, 0);
    }
    commit();
    parts.clear();
    Widgets.clear(form.getBody());
    FieldContainer container = new FieldContainer(toolkit, form.getBody());
    if (chosen.isEmpty()) {
      new IconNote(form.getBody(), SWT.WRAP)
          .show(
              switch (page) {
                case SEWERS -> "The design has no gravity sewer.";
                case LOW_PRESSURE -> "The design has no low-pressure sewer.";
                case STUDIES ->
                    "Field tests give an existing station's real flow and roughness. A cost study compares alternatives by present worth.";
                case REPORT -> "Add your own paragraphs and pictures to any chapter of the report.";
                default -> "There is nothing here yet. Stations are added on the Overview page.";
              });
    } else if (page.asksForFacts(chosen.get())) {
      parts.add(new FactsPart(container, session, chosen.get(), this::refresh));
    } else {
      build(container, source, chosen.get());
    }
    revealOnFocus(form.getBody());
    Palette.paintPage(form.getBody());
  }

  private void build(FieldContainer container, DesignSource source, ElementPath path) {
    // A network's table is what its page is for, so it comes before the fields.
    boolean tablesFirst = path.type() == LiftPackage.Literals.NETWORK;
    Runnable addTables =
        () ->
            ListTables.of(path.type())
                .forEach(table -> parts.add(new ListPart(container, session, path, table)));
    if (tablesFirst) {
      addTables.run();
    }
    Composite grid = container.section("", 3);
    parts.add(state -> ((Section) grid.getParent()).setText(Widgets.literal(list.label(path))));
    List<Value> values = valuesOf(source, path);
    values.forEach(
        value ->
            parts.add(
                new PropertyField(grid, session, path, value.property(), value.index(), reveal)));
    if (values.isEmpty()) {
      new IconNote(grid, SWT.WRAP).show(new Property(path.feature()).help());
    }
    FeatureSyntax.allOf(path.type()).stream()
        .map(FeatureSyntax::feature)
        .filter(feature -> feature.getEType() == LiftPackage.Literals.TABLE)
        .forEach(
            table -> parts.add(new TablePart(container, session, path.child((EReference) table))));

    if (!tablesFirst) {
      addTables.run();
    }
    parts.add(new ResultsPart(container, session, page, path));
  }

  private record Value(Property property, int index) {}

  private static List<Value> valuesOf(DesignSource source, ElementPath path) {
    return FeatureSyntax.allOf(path.type()).stream()
        .filter(
            syntax ->
                syntax.isValue()
                    && (path.feature() != REACH__PIPE || !PRESSURE_ONLY.contains(syntax.feature())))
        .map(FeatureSyntax::feature)
        .flatMap(
            feature ->
                IntStream.range(0, fieldCount(source, path, feature))
                    .mapToObj(index -> new Value(new Property(feature), index)))
        .toList();
  }

  /** How many fields a feature gets. The standards get a spare one, for adding another. */
  private static int fieldCount(DesignSource source, ElementPath path, EStructuralFeature feature) {
    if (feature == PROJECT__STANDARDS) {
      Project project = source.model().getProject();
      return 1 + (project == null ? 0 : project.getStandards().size());
    }
    return feature.isMany()
        ? Math.max(path.count(source.model(), feature), lagPumps(source, path))
        : 1;
  }

  /** The number of pumps after the first, each of which has a lag-on and a lag-off field. */
  private static int lagPumps(DesignSource source, ElementPath well) {
    double pumps =
        well.parent().in(source.model()).stream()
            .flatMap(station -> ((Station) station).getPumps().stream())
            .mapToDouble(
                set -> MeasureReader.readIfValid(set.getCount()).map(Quantity::si).orElse(0.0))
            .sum();
    return (int) Math.clamp(pumps - 1, 1, 11);
  }

  private void revealOnFocus(Control control) {
    if (control instanceof Text
        || control instanceof Combo
        || control instanceof Button
        || control instanceof Table) {
      control.addListener(SWT.FocusIn, event -> FormToolkit.ensureVisible(control));
    } else if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(this::revealOnFocus);
    }
  }
}
