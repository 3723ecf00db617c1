"""The HTML page, in headless Chromium."""

import shutil

import pytest

import treeconv
from treeconv import DependencyTree, Word
from treeconv.drawing.page import Page

CAT = "(nsubj (det the/DET) cat/NOUN) sleeps=sleep/VERB[Tense=Pres|VerbForm=Fin]"


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        pytest.skip("Chromium is not installed")
    api = pytest.importorskip("playwright.sync_api")
    with api.sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
        yield playwright.chromium.launch(executable_path=path, args=flags)


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a page, and at the end requires that it made no request and raised no error."""
    tab = browser.new_page(offline=True)
    path, requests, errors = tmp_path / "page.html", [], []
    tab.on("request", lambda request: requests.append(request.url))
    tab.on("pageerror", lambda error: errors.append(error))

    def open_page(html):
        path.write_text(html, encoding="utf-8")
        tab.goto(path.as_uri())
        return tab

    yield open_page
    tab.close()
    assert (requests, errors) == ([path.as_uri()], [])


def page_of(*entries, title="test", summary=()):
    page = Page(title)
    return page.start() + "".join(entries) + page.end(summary)


def ids(tab):
    return tab.locator("article h2").all_text_contents()


def test_search_sorting_and_paging_over_2000_sentences(visit):
    page, cat, dog = Page(""), *map(treeconv.parse_phrase, [CAT, "dog/NOUN"])
    entries = [
        page.comparison(f"s{n}", dog if n == 1500 else cat, cat, scores={"edits": n % 1000})
        for n in range(2000)
    ]
    tab = visit(page_of(*entries, summary=["LAS 0.9"]))
    assert tab.text_content("#summary") == "LAS 0.9"
    assert tab.text_content("#count") == "1–25 of 2000"
    assert tab.locator("svg").count() == 50
    tab.click("#next")
    assert ids(tab)[0] == "s25"
    tab.select_option("#order", label="edits, highest first")
    assert ids(tab)[:3] == ["s999", "s1999", "s998"]
    tab.fill("#search", "S1234 cat")
    assert ids(tab) == ["s1234"]
    tab.fill("#search", "")
    tab.select_option("#filter", "different")
    assert ids(tab) == ["s1500"]


def test_differences_from_gold_and_the_script(visit):
    gold, system = treeconv.read(
        "rrg",
        "(S (NP (N 0=cats)) (VP (V 1=nap)) (. 2=.))\n(S (AP (N 0=cats)) (VP (V 1=nap) (. 2=.)))\n",
    )
    tab = visit(page_of(Page("").comparison("1", system, gold, script=["relabel AP to NP"])))
    assert tab.locator("svg .different text").all_text_contents() == ["NP", "AP"]
    assert tab.locator("li").all_text_contents() == ["relabel AP to NP"]
    left, right = (figure.bounding_box() for figure in tab.locator("figure").all())
    assert left["y"] == right["y"]
    assert left["x"] + left["width"] <= right["x"]


def test_markup_in_words_and_ids_stays_text(visit):
    text = "</script><!--<script>50%_&<b>$title"
    tree = DependencyTree([Word(1, text, pos=text, label=text)])
    entry = Page("").comparison(text, tree, scores={text: 1}, script=[text], error=text)
    tab = visit(page_of(entry, title=text, summary=[text]))
    for selector in ["h1", "h2", "#summary", ".words span", "svg .word text", "li", "p.error"]:
        assert tab.text_content(selector) == text
    assert tab.title() == text


def test_right_to_left_text(visit):
    tree = treeconv.parse_phrase("(nsubj گربه/NOUN) خوابید/VERB")
    tab = visit(page_of(Page("").comparison("1", tree)))
    for selector in (".words span", "svg .word text"):
        first, second = (word.bounding_box() for word in tab.locator(selector).all())
        assert first["x"] > second["x"]


def test_a_conversion_shows_backups_linearization_and_errors(visit, cli, treebank, tmp_path):
    path = tmp_path / treebank(CAT, f"{CAT} (unheard (det the/DET) dog/NOUN)")
    path.write_text(path.read_text() + "1\tbroken\n\n")
    tab = visit(cli("ud", "gf", path, "--format", "html").out)
    good, backed_up, broken = tab.locator("article").all()
    assert good.locator("figcaption").all_text_contents() == ["Source", "Result"]
    assert good.locator("bdi").text_content().lower() == "the cat sleeps"
    assert backed_up.locator(".words .backup").all_text_contents() == ["the", "dog"]
    assert "dog_N" in backed_up.locator("svg .backup text").all_text_contents()
    assert "in.conllu" in broken.locator(".error").text_content()
    assert "interpreted" in tab.text_content("#summary")


def test_placeholders_are_marked_in_the_source_and_the_result(visit, cli, tmp_path):
    (tmp_path / "in.mrg").write_text("(UNHEARD (DT the) (IN of) (DT a))\n")
    tab = visit(cli("ptb", "gf", "in.mrg", "--format", "html").out)
    assert tab.locator("svg .placeholder text").all_text_contents()[:2] == ["UNHEARD", "?1"]
