package org.volute.manual.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.volute.fixtures.Fixtures;

/** Follows every relative link of the manual. */
class LinksTest {
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|(?:src|href)=\"|(?m:^)\\[[^]]+]: +)([^)\"\\s]+)");

  @Test
  void everyLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.all()) {
      for (String link : links(page)) {
        if (!resolves(page, link)) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    Page readme = Page.read("README.md");
    Set<String> linked = new HashSet<>(List.of(readme.name()));
    links(readme).forEach(link -> linked.add(target(readme, link)));
    assertThat(Page.all()).extracting(Page::name).isSubsetOf(linked);
  }

  @Test
  void noTwoHeadingsOfAPageShareAnAnchor() throws IOException {
    assertThat(Page.all()).allSatisfy(page -> assertThat(page.anchors()).doesNotHaveDuplicates());
  }

  private static List<String> links(Page page) {
    return LINK.matcher(page.prose().replaceAll("`[^`\n]*`", "code"))
        .results()
        .map(match -> match.group(1))
        .filter(link -> !link.matches("[a-z]+:.*"))
        .toList();
  }

  private static String target(Page page, String link) {
    String path = link.replaceAll("#.*", "");
    return path.isEmpty()
        ? page.name()
        : Path.of(page.name()).resolveSibling(path).normalize().toString().replace('\\', '/');
  }

  private static boolean resolves(Page page, String link) throws IOException {
    String target = target(page, link);
    if (!Files.exists(Fixtures.ROOT.resolve(target))) {
      return false;
    }
    int hash = link.indexOf('#');
    return hash < 0 || Page.read(target).anchors().contains(link.substring(hash + 1));
  }
}
