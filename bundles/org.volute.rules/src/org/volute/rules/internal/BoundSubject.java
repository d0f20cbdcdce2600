package org.volute.rules.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.model.source.Place;
import org.volute.rules.AmountFact;
import org.volute.rules.ChoiceFact;
import org.volute.rules.Fact;
import org.volute.rules.Scope;
import org.volute.rules.SetFact;
import org.volute.rules.Subject;
import org.volute.rules.TextFact;
import org.volute.rules.YesNoFact;

/** An element with the blocks in which its facts and rulings are sought, innermost first. */
abstract class BoundSubject implements Subject {
  private final Scope<?> scope;
  private final String name;
  private final Place place;
  private final Statements.Block block;
  private final Surroundings surroundings;

  /**
   * What an element lies in.
   *
   * @param owner the element that it belongs to, unless it is the design itself
   * @param vocabulary the facts that the pack declares
   */
  record Surroundings(Optional<BoundSubject> owner, Set<Fact> vocabulary) {}

  BoundSubject(
      Scope<?> scope, String name, Place place, Statements.Block block, Surroundings surroundings) {
    this.scope = scope;
    this.name = name;
    this.place = place;
    this.block = block;
    this.surroundings = surroundings;
  }

  /** The surroundings of an element that belongs to this one. */
  Surroundings inside() {
    return new Surroundings(Optional.of(this), surroundings.vocabulary());
  }

  /** The first thing found in this element's block and then in those around it. */
  <T> Optional<T> seek(Function<Statements.Block, Optional<T>> lookUp) {
    return lookUp.apply(block).or(() -> surroundings.owner().flatMap(owner -> owner.seek(lookUp)));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public boolean states(Fact fact) {
    return find(fact).isKnown();
  }

  @Override
  public Place placeOf(Fact fact) {
    return states(fact) ? find(fact).get().place() : place;
  }

  @Override
  public Figure figure(AmountFact fact) {
    return Figure.attempt(
        fact.label(),
        fact.kind(),
        () -> {
          FactValue.Amount amount = (FactValue.Amount) find(fact).get();
          return Figure.stated(fact.label(), amount.quantity(), amount.place());
        });
  }

  @Override
  public boolean isYes(YesNoFact fact) {
    return words(fact).contains("yes");
  }

  @Override
  public String choice(ChoiceFact fact) {
    return words(fact).getFirst();
  }

  @Override
  public Set<String> members(SetFact fact) {
    return Set.copyOf(words(fact));
  }

  @Override
  public String text(TextFact fact) {
    return words(fact).getFirst();
  }

  private List<String> words(Fact fact) {
    return ((FactValue.Words) find(fact).get()).words();
  }

  private Result<FactValue> find(Fact fact) {
    if (!surroundings.vocabulary().contains(fact)) {
      throw new IllegalArgumentException("The pack does not list the fact " + fact.key());
    }
    if (fact.scope() != scope) {
      return surroundings
          .owner()
          .orElseThrow(
              () -> new IllegalArgumentException(fact.key() + " is out of this rule's scope"))
          .find(fact);
    }
    return seek(each -> Optional.ofNullable(each.facts().get(fact)))
        .map(Result::of)
        .orElseGet(() -> missing(fact));
  }

  private Result<FactValue> missing(Fact fact) {
    if (fact.askedOf() != scope) {
      return surroundings.owner().orElseThrow().missing(fact);
    }
    Text message = Text.of("Add {} to the details of {}: {}.", fact.key(), name, fact.expected());
    return new Result.Unknown<>(
        List.of(new Gap.Missing(message, place, Optional.of(fact.key()), Optional.empty())));
  }
}
