package org.volute.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.format.LiftFormatter;
import org.volute.fixtures.Fixtures;

class FormatterTest {
  @Test
  void alignsTablesAndKeepsCommentsAndLineEnds() {
    String messy =
        """
        // before
        pump P {   // beside
        curve {
        |flow gpm|head ft|

              | 0 |72.25|  // shut-off
        // between
        |1,000|- |
          }
             }
        """;
    String neat =
        """
        // before
        pump P {   // beside
          curve {
            | flow gpm | head ft |

            | 0        | 72.25   |  // shut-off
            // between
            | 1,000    | -       |
          }
        }
        """;
    assertThat(LiftFormatter.format(messy)).isEqualTo(neat);
    assertThat(LiftFormatter.format(messy.replace("\n", "\r\n")))
        .isEqualTo(neat.replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cedar-run", "flawed", "maple-ridge", "pumps"})
  void restoresAnExampleFromAnyIndentation(String name) {
    String text = Fixtures.example(name);
    assertThat(LiftFormatter.format(text)).isEqualTo(text);
    Random random = new Random(5);
    String scrambled =
        Pattern.compile("(?m)^ *| *(?=\\|)")
            .matcher(text)
            .replaceAll(match -> " ".repeat(random.nextInt(6)));
    assertThat(LiftFormatter.format(scrambled)).isEqualTo(text);
  }
}
