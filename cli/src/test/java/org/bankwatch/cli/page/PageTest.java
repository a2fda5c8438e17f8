package org.bankwatch.cli.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.BDDAssertions.then;
import static org.bankwatch.cli.page.SmallMarket.FORMULA;
import static org.bankwatch.cli.page.SmallMarket.MARKUP;
import static org.bankwatch.cli.page.SmallMarket.MARKUP_NAME;
import static org.bankwatch.cli.page.SmallMarket.PLAIN;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.http.HttpSettings;
import org.bankwatch.testkit.Programs;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One visit to the page in Chromium, with a real broker and monitor behind it. */
class PageTest {
  private static final String TOKEN = "open-sesame";
  private static final int PATIENCE_MILLIS = 120_000;

  private final List<String> faults = new ArrayList<>();
  @TempDir private Path folder;
  private Page page;

  @Test
  void aVisitorSeesACrashAsItHappens() throws IOException {
    Path chromium = Programs.find("chromium", "chromium-browser", "google-chrome");
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    try (TestKafka broker =
            TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);
        Monitor monitor = Monitor.start(settings(broker));
        SmallMarket market = new SmallMarket(broker.bootstrapServers());
        Playwright playwright =
            Playwright.create(
                new Playwright.CreateOptions()
                    .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Browser browser =
            playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))) {
      then(monitor.awaitReady(Duration.ofMillis(PATIENCE_MILLIS))).isTrue();
      market.sendHistory();
      open(browser, "http://127.0.0.1:" + monitor.httpPort() + "/");

      signsIn();
      seesTheLikeliestFailureFirst();
      seesALiveUpdate(market);
      seesAnAlert(market);
      seesNoGoodNewsInAFallingPrice();
      seesAHalt(market);
      asksWhatIf();
      findsAndDownloads();
      drillsIntoTheBank();
      readsWhyTheChanceIsHigh();
      zoomsIntoTheWarmUp();
      visitsTheSystemAndTheLog();
      isToldOfAnUnknownBank();

      monitor.close();
      assertThat(page.locator("#notices")).containsText("The monitor cannot be reached");
      assertThat(page.locator("body")).hasAttribute("data-state", "frozen");
    }
    then(faults).isEmpty();
  }

  private MonitorSettings settings(TestKafka broker) {
    MonitorSettings open =
        MonitorSettings.local(broker.bootstrapServers(), folder.resolve("state"), 0);
    return new MonitorSettings(
        open.kafka(),
        open.topics(),
        open.stateDir(),
        new HttpSettings("127.0.0.1", 0, TOKEN),
        open.rules(),
        open.engine(),
        open.scale(),
        open.staleAfter());
  }

  private void open(Browser browser, String address) {
    page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1440, 1000));
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")
              && !message.text().startsWith("Failed to load resource")) {
            faults.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().startsWith(address)) {
            faults.add("loaded " + request.url());
          }
        });
    page.navigate(address);
  }

  private void signsIn() {
    page.locator("#token").fill("wrong");
    page.keyboard().press("Enter");
    assertThat(page.locator("#sign-in")).containsText("That token was refused");
    page.locator("#token").fill(TOKEN);
    page.keyboard().press("Enter");
    assertThat(page.locator(".watchlist .freshness.closed")).hasCount(5);
    assertThat(page.locator("#notices")).containsText("Simulated data");
  }

  private void seesTheLikeliestFailureFirst() {
    assertThat(page.locator(".watchlist [data-field=failure_pd_1y]")).hasCount(5);
    assertThat(row(PLAIN).locator(".spark").first()).containsText("Chance of failure from");
    then(values(".watchlist tbody tr.none", "failure_pd_1y"))
        .hasSizeGreaterThan(2)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  private void seesALiveUpdate(SmallMarket market) {
    double price = market.trade(PLAIN, 1.01);
    assertThat(row(PLAIN).locator("[data-field=price]"))
        .hasText(String.format(Locale.ROOT, "%.2f", price));
    assertThat(row(PLAIN)).containsText("Live");
  }

  private void seesAnAlert(SmallMarket market) {
    assertThat(row(MARKUP)).not().containsText("Critical");
    market.trade(MARKUP, 0.6);
    market.trade(MARKUP, 0.59);
    assertThat(page.locator("h1:visible")).hasText(MARKUP_NAME + " is on critical alert");
    assertThat(page.locator(".watchlist tbody tr").first()).containsText(MARKUP);
    Locator card =
        page.locator("aside .alert-card")
            .filter(new Locator.FilterOptions().setHasText(MARKUP_NAME));
    assertThat(card.locator("li").first()).isVisible();
    assertThat(card).hasCount(1);
    assertThat(card).hasClass("alert-card critical");
    then(card.innerText()).containsOnlyOnce("chance of failure");
    namesStayedText();
  }

  /** The first figures are Lehman's of 2008-09-12, when more volatility raised a negative DD. */
  private void seesNoGoodNewsInAFallingPrice() {
    then(ddChangeCell(0.1075, -0.1351)).isEqualTo("muted +0.11, but price fell");
    then(ddChangeCell(0.1075, -0.001)).isEqualTo("muted +0.11, ");
    then(ddChangeCell(0.1075, 0.02)).isEqualTo("rise +0.11, ");
    then(ddChangeCell(-0.5, 0.12)).isEqualTo("fall −0.50, but price rose");
  }

  private Object ddChangeCell(double ddChange, double priceReturn) {
    return page.evaluate(
        """
        async (row) => {
          const { change, contraryPrice } = await import("./page/figures.js");
          const shown = change(row, "dd_change");
          return `${shown.className} ${shown.textContent}, ${contraryPrice(row)?.textContent ?? ""}`;
        }
        """,
        Map.of("dd_change", ddChange, "return", priceReturn));
  }

  private void seesAHalt(SmallMarket market) {
    market.halt(PLAIN, "<i>News pending</i>");
    assertThat(page.locator("#notices")).containsText("Trading in " + PLAIN + " has been halted");
    assertThat(page.locator("#notices")).containsText("<i>News pending</i>");
    assertThat(row(PLAIN)).containsText("Halted");
  }

  private void asksWhatIf() {
    row("CALM").locator(".name").click();
    assertThat(page.locator(".what-if td:first-child b"))
        .hasText(new String[] {"As it is", "−10%", "−25%", "−50%"});
    List<Double> prices = values(".what-if", "price");
    then(prices.get(3)).isCloseTo(prices.get(0) / 2, withinPercentage(0.01));
    then(values(".what-if", "failure_pd_1y")).hasSize(4).doesNotHaveDuplicates().isSorted();
    assertThat(page.locator(".what-if tbody tr").last()).containsText("Critical");
    assertThat(page.locator(".paging")).containsText("On-call would be paged");
    then(Double.valueOf(page.locator(".paging b").last().innerText()))
        .isStrictlyBetween(prices.get(3), prices.get(1));
    page.goBack();
  }

  private void findsAndDownloads() throws IOException {
    page.getByLabel("Find a bank or group").fill("CMD");
    assertThat(page.locator(".watchlist .name")).hasText(new String[] {FORMULA});
    then(download()).contains("\n'=cmd(),'=cmd(),bank,");
    page.getByLabel("Find a bank or group").fill("");
  }

  private void drillsIntoTheBank() throws IOException {
    row(MARKUP).locator(".name").click();
    assertThat(page.locator("h1:visible")).hasText(MARKUP_NAME);
    assertThat(page.locator(".lead canvas")).isVisible();
    assertThat(page.locator(".lead .legend")).containsText("during the day");
    assertThat(page.locator(".lead .legend .on.critical").first()).isVisible();
    assertThat(page.locator(".alert-log")).containsText("Still on");
    assertThat(page.locator(".charts").last())
        .containsText(Pattern.compile("No (market cap|balance sheet) is known"));
    then(download().lines()).hasSize(1 + SmallMarket.CLOSES);
    namesStayedText();
  }

  private void readsWhyTheChanceIsHigh() {
    Locator why = page.locator(".slot");
    assertThat(why).containsText(Pattern.compile("The price is \\d\\d\\.\\d% below its high"));
    assertThat(why).containsText("It has risen from");
    double still =
        values(".slot", "failure_pd_1y").get(0)
            / values(".slot", "failure_factor_drawdown").get(0)
            / values(".slot", "failure_factor_year_loss").get(0);
    String shown = why.locator("td.number").first().innerText();
    then(Double.parseDouble(shown.replace("%", "")) / 100).isCloseTo(still, withinPercentage(5));
  }

  private void zoomsIntoTheWarmUp() {
    // Its answer moves the chart down the page.
    assertThat(page.locator(".paging")).containsText("The bank is on critical alert already");
    page.locator(".lead .u-over").scrollIntoViewIfNeeded();
    BoundingBox plot = page.locator(".lead .u-over").boundingBox();
    page.mouse().move(plot.x + plot.width * 0.4, plot.y + 50);
    page.mouse().down();
    page.mouse().move(plot.x + plot.width * 0.6, plot.y + 50);
    page.mouse().up();
    assertThat(page).hasURL(Pattern.compile("from=\\d{4}-.*to=\\d{4}-"));
    assertThat(page.locator(".lead .empty")).hasText("There is not enough history yet.");
    page.goBack();
    assertThat(page.locator(".lead canvas")).isVisible();
  }

  private void visitsTheSystemAndTheLog() {
    page.locator(".masthead").getByText("System").click();
    assertThat(page.locator("h1:visible")).containsText("<b>north</b>");
    assertThat(page.locator(".lead canvas")).isVisible();
    then(values(".tiles", "dd_spread").get(0))
        .isCloseTo(
            values(".tiles", "portfolio_dd").get(0) - values(".tiles", "average_dd").get(0),
            withinPercentage(0.01));
    then(values(".tiles", "joint_failure_pd").get(0))
        .isLessThan(values(".tiles", "expected_failures").get(0));
    assertThat(page.locator(".matrix td[title*='variance owed to']")).hasCount(5 * 4);
    assertThat(page.locator(".matrix thead")).containsText(MARKUP);
    namesStayedText();
    page.locator(".masthead").getByText("Alerts").click();
    assertThat(page.locator(".alert-log tbody tr").first()).containsText(MARKUP);
    namesStayedText();
  }

  private void isToldOfAnUnknownBank() {
    page.evaluate("location.hash = '#/bank?symbol=<u>nobody</u>'");
    assertThat(page.locator("#notices")).containsText("There is no bank '<u>nobody</u>'");
    page.locator(".masthead").getByText("Watchlist").click();
    assertThat(row(PLAIN)).isVisible();
  }

  private void namesStayedText() {
    assertThat(page.locator("main").locator("script, img, i")).hasCount(0);
    then(page.title()).isNotEqualTo("hacked");
  }

  /** A field's figures within some elements, to the six digits that the pointer shows. */
  private List<Double> values(String within, String field) {
    return page.locator(within + " [data-field=" + field + "]").all().stream()
        .map(it -> Double.valueOf(it.getAttribute("title").replace(field + " = ", "")))
        .toList();
  }

  private Locator row(String symbol) {
    return page.locator(".watchlist tbody tr")
        .filter(new Locator.FilterOptions().setHasText(symbol));
  }

  private String download() throws IOException {
    return Files.readString(
        page.waitForDownload(() -> page.getByText("Download CSV").click()).path());
  }
}
