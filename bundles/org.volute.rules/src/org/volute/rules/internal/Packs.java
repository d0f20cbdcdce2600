package org.volute.rules.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.volute.rules.Fact;
import org.volute.rules.Pack;
import org.volute.rules.Rule;
import org.volute.rules.facts.CommonFacts;

/** Every installed pack, and the facts and rule ids that they know between them. */
public final class Packs {
  private final Map<String, InstalledPack> packs = new TreeMap<>();
  private final Map<String, Fact> facts = new LinkedHashMap<>();
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  /** Loads each contribution. One that fails is named in {@link #failures} and left out. */
  public Packs(List<Contribution> contributions) {
    CommonFacts.all().forEach(fact -> facts.put(fact.key(), fact));
    for (Contribution contribution : contributions) {
      try {
        install(InstalledPack.of(contribution.id(), (Pack) contribution.factory().call()));
      } catch (Exception | Error e) {
        failures.add(
            "The pack '%s' in %s failed to load: %s"
                .formatted(contribution.id(), contribution.origin(), rootCause(e)));
      }
    }
  }

  private void install(InstalledPack pack) {
    if (pack.id().isBlank() || packs.containsKey(pack.id())) {
      throw new IllegalStateException("its id is blank or already taken");
    }
    Map<String, Rule> newRules = new LinkedHashMap<>();
    for (Rule rule : pack.rules()) {
      if (newRules.put(rule.id(), rule) != null || rules.containsKey(rule.id())) {
        throw new IllegalStateException("the rule id " + rule.id() + " is already taken");
      }
    }
    Map<String, Fact> merged = new LinkedHashMap<>(facts);
    for (Fact fact : pack.facts()) {
      if (merged.computeIfAbsent(fact.key(), key -> fact) != fact) {
        throw new IllegalStateException("the fact key " + fact.key() + " is already taken");
      }
    }
    packs.put(pack.id(), pack);
    rules.putAll(newRules);
    facts.putAll(merged);
  }

  private static Throwable rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootCause(cause);
  }

  /** One sentence for each pack that did not load. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  /** The packs, by id. */
  public Map<String, InstalledPack> byId() {
    return Collections.unmodifiableMap(packs);
  }

  /** The common facts and those of every pack, by key. */
  public Map<String, Fact> facts() {
    return Collections.unmodifiableMap(facts);
  }

  /** The rules of every pack, by id. */
  public Map<String, Rule> rules() {
    return Collections.unmodifiableMap(rules);
  }
}
