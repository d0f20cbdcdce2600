package org.volute.rules.packs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.volute.rules.Fact;
import org.volute.rules.Pack;
import org.volute.rules.Rule;
import org.volute.rules.facts.CommonFacts;

/** Every installed pack, and the facts and rule ids that they know between them. */
public final class InstalledPacks {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Map<String, InstalledPack> packs = new TreeMap<>();
  private final Map<String, Fact> facts = new LinkedHashMap<>();
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, List<Pack>> lineages = new HashMap<>();
  private final List<String> failures = new ArrayList<>();
  private final Set<String> failedIds = new HashSet<>();
  private final PackWatchdog watchdog;

  /** The packs that are loaded only once they are asked for. */
  private final List<PackContribution> deferred = new ArrayList<>();

  private record Loaded(PackContribution contribution, Pack pack, Optional<String> parent) {}

  /** Loads each contribution. One that fails is named in {@link #failures} and left out. */
  public InstalledPacks(List<PackContribution> contributions) {
    this(contributions, PATIENCE);
  }

  /** Loads each contribution. Code that runs longer than {@code patience} is taken to hang. */
  public InstalledPacks(List<PackContribution> contributions, Duration patience) {
    watchdog = new PackWatchdog(patience);
    CommonFacts.all().forEach(fact -> facts.put(fact.key(), fact));
    add(contributions);
  }

  /**
   * Loads a pack only when it is named, or when a question about all packs is asked. This is for
   * packs that the build has tested together, since a failure or a clash would go unnoticed.
   */
  public static InstalledPacks onDemand(List<PackContribution> contributions) {
    InstalledPacks packs = new InstalledPacks(List.of());
    packs.deferred.addAll(contributions);
    return packs;
  }

  private synchronized void loadAll() {
    List<PackContribution> rest = List.copyOf(deferred);
    deferred.clear();
    add(rest);
  }

  private InstalledPacks(InstalledPacks base) {
    base.loadAll();
    watchdog = base.watchdog;
    packs.putAll(base.packs);
    facts.putAll(base.facts);
    rules.putAll(base.rules);
    lineages.putAll(base.lineages);
  }

  /** Returns these packs with some more. Its failures are only those of the new ones. */
  public InstalledPacks with(List<PackContribution> more) {
    InstalledPacks all = new InstalledPacks(this);
    all.add(more);
    return all;
  }

  /** Returns these packs without one, and without those that extend it. */
  public InstalledPacks without(String id) {
    InstalledPacks rest = new InstalledPacks(this);
    lineageOf(id).stream()
        .findFirst()
        .ifPresent(
            gone ->
                rest.lineages
                    .values()
                    .removeIf(lineage -> lineage.stream().anyMatch(each -> each == gone)));
    rest.packs.keySet().retainAll(rest.lineages.keySet());
    rest.rules.clear();
    rest.facts.clear();
    CommonFacts.all().forEach(fact -> rest.facts.put(fact.key(), fact));
    rest.packs.values().forEach(rest::index);
    return rest;
  }

  private void index(InstalledPack pack) {
    pack.rules().forEach(rule -> rules.put(rule.id(), rule));
    pack.facts().forEach(fact -> facts.put(fact.key(), fact));
  }

  private void add(List<PackContribution> contributions) {
    List<Loaded> waiting = new ArrayList<>();
    contributions.forEach(each -> attempt(each, () -> load(each)).ifPresent(waiting::add));
    waiting.forEach(loaded -> loaded.parent().ifPresent(this::find));
    for (Optional<Loaded> next = ready(waiting); next.isPresent(); next = ready(waiting)) {
      Loaded loaded = next.get();
      waiting.removeIf(each -> each == loaded);
      install(loaded);
    }
    for (Loaded orphan : waiting) {
      fail(
          orphan.contribution(),
          "it extends '" + orphan.parent().orElseThrow() + "', which is not installed");
    }
  }

  private static Loaded load(PackContribution contribution) throws Exception {
    if (!(contribution.factory().call() instanceof Pack pack)) {
      throw new IllegalStateException("its class does not implement " + Pack.class.getName());
    }
    return new Loaded(contribution, pack, Objects.requireNonNull(pack.parent()));
  }

  private Optional<Loaded> ready(List<Loaded> waiting) {
    return waiting.stream()
        .filter(each -> each.parent().map(packs::containsKey).orElse(true))
        .findFirst();
  }

  private <T> Optional<@NonNull T> attempt(
      PackContribution contribution, Callable<@NonNull T> step) {
    try {
      return Optional.of(watchdog.call(step));
    } catch (ExecutionException e) {
      Throwable cause = rootCause(e);
      fail(
          contribution,
          cause instanceof IllegalStateException || cause instanceof IllegalArgumentException
              ? String.valueOf(cause.getMessage())
              : cause.toString());
    } catch (TimeoutException e) {
      fail(contribution, "it " + watchdog.complaint());
    }
    return Optional.empty();
  }

  private void fail(PackContribution contribution, String cause) {
    String id = contribution.id().isEmpty() ? "" : "'" + contribution.id() + "' ";
    failures.add("The pack %sin %s failed to load: %s".formatted(id, contribution.origin(), cause));
    failedIds.add(contribution.id());
  }

  private Optional<String> clash(InstalledPack pack, InstalledPack parent) {
    if (!pack.id().matches("[A-Za-z][\\w.-]*") || packs.containsKey(pack.id())) {
      return Optional.of("its id is already taken, or is not one word");
    }
    Set<String> ids = new HashSet<>(rules.keySet());
    Map<String, Fact> merged = new HashMap<>(facts);
    return Stream.concat(
            pack.rules().stream()
                .skip(parent.rules().size())
                .filter(rule -> !ids.add(rule.id()))
                .map(rule -> "the rule id " + rule.id()),
            pack.facts().stream()
                .filter(fact -> merged.computeIfAbsent(fact.key(), key -> fact) != fact)
                .map(fact -> "the fact key " + fact.key()))
        .findFirst()
        .map(what -> what + " is already taken");
  }

  private void install(Loaded loaded) {
    PackContribution source = loaded.contribution();
    InstalledPack parent = loaded.parent().map(packs::get).orElse(InstalledPack.NONE);
    List<Pack> ancestors = loaded.parent().map(this::lineageOf).orElse(List.of());
    attempt(source, () -> Objects.requireNonNull(loaded.pack().buildingOn(ancestors)))
        .ifPresent(
            own ->
                attempt(source, () -> parent.extendedBy(source.id(), own))
                    .ifPresent(
                        pack ->
                            install(
                                source,
                                pack,
                                parent,
                                Stream.concat(Stream.of(own), ancestors.stream()).toList())));
  }

  private void install(
      PackContribution source, InstalledPack pack, InstalledPack parent, List<Pack> lineage) {
    Optional<String> clash = clash(pack, parent);
    if (clash.isPresent()) {
      fail(source, clash.get());
      return;
    }
    packs.put(pack.id(), pack);
    lineages.put(pack.id(), lineage);
    index(pack);
  }

  private static Throwable rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootCause(cause);
  }

  /** The declarations of an installed pack and of its ancestors, the nearest first; or none. */
  public synchronized List<Pack> lineageOf(String id) {
    find(id);
    return lineages.getOrDefault(id, List.of());
  }

  public PackWatchdog watchdog() {
    return watchdog;
  }

  /** One sentence for each pack that did not load. */
  public synchronized List<String> failures() {
    return List.copyOf(failures);
  }

  /** Whether a pack with this id is among the {@link #failures}. */
  public synchronized boolean failedToLoad(String id) {
    return !id.isEmpty() && failedIds.contains(id);
  }

  /** The packs, by id. */
  public Map<String, InstalledPack> byId() {
    loadAll();
    return Collections.unmodifiableMap(packs);
  }

  /** The pack with an id. This loads no other, except those that it extends. */
  public synchronized Optional<InstalledPack> find(String id) {
    List<PackContribution> named = deferred.stream().filter(each -> each.id().equals(id)).toList();
    deferred.removeAll(named);
    add(named);
    return Optional.ofNullable(packs.get(id));
  }

  /** The packs that have been loaded so far. */
  public synchronized List<InstalledPack> loaded() {
    return List.copyOf(packs.values());
  }

  /** The fact with a key. The other packs are loaded only if none so far has it. */
  public synchronized Optional<Fact> fact(String key) {
    return Optional.ofNullable(facts.containsKey(key) ? facts.get(key) : facts().get(key));
  }

  /** The rule with an id, found as {@link #fact} is. */
  public synchronized Optional<Rule> rule(String id) {
    return Optional.ofNullable(rules.containsKey(id) ? rules.get(id) : rules().get(id));
  }

  /** Returns the installed packs among these ids, combined as one. */
  public Optional<InstalledPack> together(List<String> ids) {
    List<InstalledPack> found = ids.stream().distinct().flatMap(id -> find(id).stream()).toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(InstalledPack.together(found));
  }

  /** The common facts and those of every pack, by key. */
  public Map<String, Fact> facts() {
    loadAll();
    return Collections.unmodifiableMap(facts);
  }

  /** The rules of every pack, by id. */
  public Map<String, Rule> rules() {
    loadAll();
    return Collections.unmodifiableMap(rules);
  }
}
