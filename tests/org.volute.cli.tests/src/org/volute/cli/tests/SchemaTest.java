package org.volute.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.harrel.jsonschema.Validator;
import dev.harrel.jsonschema.ValidatorFactory;
import dev.harrel.jsonschema.providers.GsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Sampling;

/**
 * Validates the commands' JSON against the published schemas. Those allow added members, so that a
 * script survives a later version. These tests forbid them, so that every member is described.
 */
class SchemaTest {
  static final List<String> SCHEMAS =
      List.of(
          "adopt", "calc", "check", "check-sarif", "diff", "rules", "simulate", "size", "surge");

  /** The library holds the meta-schema itself, and fetches no other. */
  private static final Validator VALIDATOR =
      new ValidatorFactory().withJsonNodeFactory(new GsonNode.Factory()).createValidator();

  private static final Map<String, URI> STRICT_SCHEMAS = new HashMap<>();

  private static JsonObject published(String name) throws IOException {
    Path file = Fixtures.ROOT.resolve("docs/reference/schema/" + name + ".schema.json");
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** A schema and all the schemas in it. */
  private static Stream<JsonObject> withParts(JsonObject schema) {
    List<JsonElement> parts = new ArrayList<>();
    schema
        .asMap()
        .forEach(
            (keyword, value) -> {
              switch (keyword) {
                case "properties", "$defs" ->
                    parts.addAll(value.getAsJsonObject().asMap().values());
                case "anyOf", "oneOf" -> parts.addAll(value.getAsJsonArray().asList());
                case "items" -> parts.add(value);
                default -> {}
              }
            });
    return Stream.concat(
        Stream.of(schema), parts.stream().flatMap(part -> withParts(part.getAsJsonObject())));
  }

  private static URI strict(String name) throws IOException {
    if (!STRICT_SCHEMAS.containsKey(name)) {
      JsonObject schema = published(name);
      withParts(schema)
          .filter(part -> String.valueOf(part.get("type")).contains("object"))
          .forEach(part -> part.addProperty("additionalProperties", false));
      STRICT_SCHEMAS.put(name, VALIDATOR.registerSchema(schema));
    }
    return STRICT_SCHEMAS.get(name);
  }

  private static List<String> errors(URI schema, JsonElement json) {
    return VALIDATOR.validate(schema, json).getErrors().stream()
        .map(error -> error.getInstanceLocation() + ": " + error.getError())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("org.volute.cli.tests.JsonSample#all")
  void theOutputFitsItsSchema(JsonSample sample) throws IOException {
    if (sample.json().isPresent()) {
      assertThat(errors(strict(sample.schema()), sample.json().get())).isEmpty();
    } else {
      assertThat(sample.schema()).isIn("simulate", "surge", "size");
      assertThat(sample.run().exit()).as(sample.run().err()).isEqualTo(2);
      assertThat(sample.run().err()).contains(": error: ");
    }
  }

  /** The designs of the packs' tests are full of gaps, contradictions and advice. */
  @ParameterizedTest
  @CsvSource({"fortwayne", "owasso", "sandiego", "washoe"})
  void theOutputForFaultyDesignsFitsItsSchema(String pack) throws IOException {
    Path folder = Fixtures.ROOT.resolve("tests/org.volute.standards." + pack + ".tests/designs");
    for (Path design : Sampling.some(JsonSample.designsIn(folder), 12, new Random(Sampling.SEED))) {
      for (String command : List.of("calc", "check")) {
        String out = Run.of(command, design, "--format", "json").out();
        assertThat(errors(strict(command), JsonParser.parseString(out)))
            .as("%s %s", command, design)
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @FieldSource("SCHEMAS")
  void everyMemberHasATypeAndADescription(String name) throws IOException {
    assertThat(
            withParts(published(name))
                .filter(part -> part.has("properties"))
                .flatMap(part -> part.getAsJsonObject("properties").entrySet().stream()))
        .isNotEmpty()
        .allSatisfy(
            member -> {
              Set<String> keywords = member.getValue().getAsJsonObject().keySet();
              assertThat(keywords).as(member.getKey()).contains("description");
              assertThat(keywords).as(member.getKey()).containsAnyOf("type", "$ref", "anyOf");
            });
  }

  @ParameterizedTest
  @FieldSource("SCHEMAS")
  void aPublishedSchemaAllowsAddedMembers(String name) throws IOException {
    assertThat(withParts(published(name)).flatMap(part -> part.keySet().stream()))
        .doesNotContain("additionalProperties", "unevaluatedProperties");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"verdict\":\"fail\"', '\"verdict\":\"failed\"', /verdict",
    "'\"unit\":\"gpm\"', '\"unit\":7', /unit",
    "'\"rule\":', '\"ruleId\":', '[rule]'",
    "'\"alsoCures\":', '\"note\":1,\"alsoCures\":', /fixes/0/note"
  })
  void aWrongOutputIsRefused(String right, String wrong, String complaint) throws IOException {
    String spoiled = flawed().toString().replace(right, wrong);
    assertThat(errors(strict("check"), JsonParser.parseString(spoiled)))
        .anyMatch(error -> error.contains(complaint));
  }

  @Test
  void anAddedMemberFailsOnlyTheTests() throws IOException {
    JsonObject output = flawed();
    output.addProperty("later", true);
    assertThat(errors(VALIDATOR.registerSchema(published("check")), output)).isEmpty();
    assertThat(errors(strict("check"), output)).singleElement().asString().startsWith("/later");
  }

  private static JsonObject flawed() {
    return JsonSample.of("check", Run.example("flawed")).json().orElseThrow().getAsJsonObject();
  }
}
