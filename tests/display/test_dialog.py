import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.editing.scene import Listing

from ..support.colours import contrast
from ..support.keys import ctrl, paste
from ..support.simulation import Stage
from ..support.terminal import start

HEADER = "Name the network that this machine should join"


def dialog(size=(13, 40), **options):
    return Stage(dialog=True, size=size, **options)


def test_it_is_centred_and_padded():
    shown = dialog(prompt="SSID: ", title="Wi-Fi", header="Which network?", width=18).type("home")
    assert shown.seen == (
        [
            "",
            "",
            "     ┌─ Wi-Fi ────────────────────┐",
            "     │                            │",
            "     │  Which network?            │",
            "     │                            │",
            "     │  SSID: home                │",
            "     │                            │",
            "     │                            │",
            "     │  Enter OK   Esc Cancel     │",
            "     └────────────────────────────┘",
        ],
        (6, 18),
    )
    assert [x for x in range(40) if shown.screen.buffer[6][x].bg != "default"] == list(range(14, 32))


def test_a_reason_moves_nothing_and_a_long_list_makes_room():
    shown = dialog(header=HEADER)
    rows, (y, x) = shown.seen
    assert shown.showing(reason="no").screen.rows == [*rows[: y + 1], "│  ! no".ljust(39) + "│", *rows[y + 2 :]]
    listed = "\n".join(shown.showing(listing=Listing([letter * 20 for letter in "abcd"], 4)).screen.rows)
    assert all(part in listed for part in ("a" * 20, "d" * 20, "Esc", "└"))
    assert shown.showing(reason="", listing=None).seen == (rows, (y, x))


@pytest.mark.parametrize("part", ["header", "prompt"])
def test_no_row_begins_with_a_comma_or_a_full_stop(part):
    rows = dialog((24, 80), **{part: "请" * 26 + "，" + "请" * 24 + "。"}).screen.rows
    assert [row.strip(" │") for row in rows if "请" in row] == ["请" * 25, "请，" + "请" * 23, "请。"]


def test_the_countdown_stands_beside_the_keys():
    assert "│  Enter OK   Esc Cancel           9s  │" in dialog().showing(countdown="9s").screen.rows


def test_after_a_resize_it_is_as_if_opened_at_that_size():
    assert dialog(header=HEADER).type("ab").resize(9, 25).seen == dialog((9, 25), header=HEADER).type("ab").seen


@given(st.integers(1, 14), st.integers(3, 70), st.text("ab 日\n", max_size=90), st.text("ab 日\n", max_size=60))
def test_on_any_screen_the_text_shows_at_the_cursor(rows, columns, header, prompt):
    shown = dialog((rows, columns), header=header, title=header, prompt=prompt).type("z").showing(reason="x " * 40)
    y, x = shown.screen.position
    assert shown.screen.buffer[y][x - 1].data == "z"


@pytest.mark.parametrize("line", ["", "TAB: menu-complete", "TAB: self-insert", "set editing-mode vi"])
@pytest.mark.parametrize("options", [{}, {"mask": "*"}])
def test_tab_beeps_and_stores_nothing(inputrc, line, options):
    inputrc(line)
    assert dialog(**options).type("wg0", "\t", "\x1b[Z").state == ("wg0|", 2)


def test_unless_it_is_quoted_or_pasted_or_can_complete(saved):
    assert dialog().type(ctrl("v"), "\t", paste("\t")).state == ("\t\t|", 0)
    assert dialog(complete_from=saved(["wg0"])).type("w\t").state == ("wg0|", 0)


@pytest.mark.parametrize("size", [(1, 80), (1, 1), (2, 5)])
def test_candidates_on_a_screen_with_no_room_for_them(saved, size):
    assert dialog(size, complete_from=saved(["a", "b"])).type("\t", "\t").state == ("a|", 0)


WARNING = "Some words of warning come before the question is put. "


def header_of(shown):
    return " ".join("\n".join(shown.screen.rows[1:]).partition("Enter")[0].replace("│", " ").split())


def test_a_long_header_widens_the_box_as_far_as_it_must():
    short, long = (dialog((24, 80), header=WARNING * count + "Which disk?") for count in (3, 20))
    assert header_of(long) == WARNING * 20 + "Which disk?"
    assert len(short.screen.rows[-1].strip()) < len(long.screen.rows[-1].strip()) < 80


@pytest.mark.parametrize("rows", [6, 7, 24])
@pytest.mark.parametrize("filler", [WARNING, "警告の言葉。"])
def test_what_still_does_not_fit_is_cut_with_a_mark_and_keeps_its_end(rows, filler):
    shown = dialog((rows, 80), header=filler * 400 + " Which disk?")
    assert (header_of(shown)[:3], header_of(shown)[-11:], len(shown.screen.rows[0])) == ("...", "Which disk?", 80)


QUESTION = "Which address should the clients on your network use as a gateway?"
ADDRESS = "192.168.100.254"


def inside(shown):
    """The rows of the box that hold any text, but for the keys."""
    rows = (row.strip("│ ") for row in shown.screen.rows if "│" in row)
    return [row for row in rows if row and not row.startswith("Enter OK")]


FILES = [f"file{number}" for number in range(1, 31)]


@pytest.mark.parametrize(("rows", "kept"), [(24, 18), (9, 3), (8, 2)])
@pytest.mark.parametrize("option", ["header", "prompt", "confirm_prompt"])
def test_a_text_of_several_lines_that_is_too_tall_gives_the_mark_a_row(option, rows, kept):
    shown = dialog((rows, 80), width=74, **{option: "\n".join(FILES)})  # the field fills its row
    assert inside(shown.showing(confirming=option == "confirm_prompt")) == ["...", *FILES[-kept:]]


def test_the_row_that_a_prompt_shares_with_the_field_is_one_of_its_three():
    assert inside(dialog((7, 80), prompt="\n".join([*FILES, "File:"]))) == ["...", "file30", "File:"]


@pytest.mark.parametrize(("rows", "seen"), [(7, ["...file28 file29", "file30"]), (6, ["...file29 file30"])])
def test_with_one_or_two_rows_it_cannot_spare_one(rows, seen):
    assert inside(dialog((rows, 80), header="\n".join(FILES))) == seen


@pytest.mark.parametrize("form", ["{}", "{}\n", "\n{}\n \n"], ids=ascii)
@pytest.mark.parametrize("option", ["header", "prompt"])
def test_one_sentence_goes_on_right_after_the_mark(option, form):
    first = inside(dialog((24, 80), **{option: form.format(WARNING * 100)}))[0]
    assert (first[:3], len(first) > 60) == ("...", True)


def test_a_resize_brings_the_first_lines_back():
    shown = dialog((24, 80), header="\n".join(FILES))
    assert (inside(shown.resize(35, 80)), inside(shown.resize(34, 80))) == (FILES, ["...", *FILES[2:]])


def field_width(shown):
    return sum(cell.bg != "default" for cell in shown.screen.buffer[shown.screen.cursor.y].values())


@pytest.mark.parametrize(("width", "columns"), [(None, 52), (30, 30)])
def test_after_a_long_prompt_the_field_has_a_row_of_its_own(width, columns):
    shown = dialog((24, 80), prompt=QUESTION, default=ADDRESS, width=width)
    assert inside(shown) == ["Which address should the clients on your network use", "as a gateway?", ADDRESS]
    assert field_width(shown) == columns


@pytest.mark.parametrize(
    ("columns", "prompt", "width", "field"),
    [
        (80, "Port: ", None, 40),
        (80, "x" * 33 + " ", None, 40),
        (80, QUESTION + " ", 5, 5),
        (40, "Password: ", None, 24),
    ],
)
def test_a_prompt_that_leaves_the_field_its_room_stays_beside_it(columns, prompt, width, field):
    shown = dialog((24, columns), prompt=prompt, width=width).type("80")
    assert (inside(shown), field_width(shown)) == ([prompt + "80"], field)


def test_one_column_more_and_it_does_not():
    assert inside(dialog((24, 80), prompt="x" * 34 + " ").type("80")) == ["x" * 34, "80"]


def test_a_wide_prompt_counts_by_its_columns():
    prompt = "ゲートウェイのアドレスを入力してください"
    assert inside(dialog((24, 80), prompt=prompt).type(ADDRESS)) == [prompt, ADDRESS]


def test_each_of_two_prompts_is_placed_by_its_own_length_in_the_same_box():
    shown = dialog((24, 80), prompt="IP: ", confirm_prompt=QUESTION).type(ADDRESS)
    bottom = shown.screen.rows[-1]
    assert inside(shown) == ["IP: " + ADDRESS]
    assert (inside(shown.showing(confirming=True))[1:], shown.screen.rows[-1]) == (["as a gateway?", ADDRESS], bottom)


def test_a_resize_moves_the_field_under_the_prompt_and_back():
    shown = dialog((24, 120), prompt=QUESTION + " ").type(ADDRESS)
    assert inside(shown.resize(24, 50))[1:] == ["network use as a gateway?", ADDRESS]
    assert inside(shown.resize(24, 120)) == [f"{QUESTION} {ADDRESS}"]


@pytest.mark.parametrize("rows", range(1, 8))
def test_on_a_low_screen_the_end_of_the_prompt_and_the_text_both_show(rows):
    screen = "\n".join(dialog((rows, 40), prompt=QUESTION * 3).type(ADDRESS).screen.rows)
    assert ["..." in screen, "gateway?" in screen, ADDRESS in screen] == [True] * 3


TABLE = [
    "NAME      SIZE  TYPE  MODEL                          MOUNTPOINT",
    "vda       1.8T  disk  Slow But Roomy Drive 2000      /var/lib/backups",
    "vdb       238G  disk  高速ドライブ                   /home",
]
LINK = "https://id.example.net/activate?user_code=QRST-UVWX&client=installer"


def inner_width(shown):
    return len(shown.screen.rows[-1].strip()) - len("│    │")


@pytest.mark.parametrize("option", ["header", "prompt", "confirm_prompt"])
@pytest.mark.parametrize("form", ["{}", "\x1b[7m{}" + " " * 30 + "\x1b[m", "{}\t\r"], ids=["plain", "padded", "CRLF"])
def test_the_box_widens_for_the_rows_of_a_table(option, form):
    text = "".join(form.format(line) + "\n" for line in TABLE)
    shown = dialog((24, 100), width=8, **{option: text}).showing(confirming=option == "confirm_prompt")
    assert (inside(shown), inner_width(shown)) == (TABLE, len(TABLE[1]))


def test_the_field_stays_beside_the_last_line_of_a_prompt_that_holds_a_table():
    shown = dialog((24, 200), prompt="\n".join([*TABLE, "Disk: "]), width=8).type("vda")
    assert (inside(shown), inner_width(shown)) == ([*TABLE, "Disk: vda"], len(TABLE[1]))


@pytest.mark.parametrize("option", ["header", "prompt", "confirm_prompt"])
def test_and_for_an_address(option):
    text = f"Open \x1b[1m{LINK[:20]}\x1b[m{LINK[20:]} and type the code."
    shown = dialog((24, 80), **{option: text}).showing(confirming=option == "confirm_prompt")
    assert (inside(shown), inner_width(shown)) == (["Open", LINK, "and type the code."], len(LINK))


@pytest.mark.parametrize("option", ["header", "prompt"])
@pytest.mark.parametrize(("before", "after"), [("请在浏览器中打开：", "，然后输入代码。"), ("Open “", "” now.")])
def test_an_address_stays_whole_with_no_space_beside_it(option, before, after):
    assert inside(dialog((24, 80), **{option: before + LINK + after})) == [before, LINK, after]


@pytest.mark.parametrize("option", ["header", "prompt"])
@pytest.mark.parametrize("word", ["Bluetooth", "https://example.org/setup"])
def test_so_does_a_short_one_or_a_latin_word_in_japanese(option, word):
    before, after = "このコンピューターを使い始める前に、設定の画面で", "を開いてください。"
    assert inside(dialog((24, 80), **{option: before + word + after})) == [before, word + after]


@pytest.mark.parametrize(
    "sentence", [WARNING * 2, "このコンピューターの名前を入力してください。" * 2, "กรุณากรอกชื่อเครื่องคอมพิวเตอร์" * 4]
)
@pytest.mark.parametrize("form", ["{}", "{}\n", "\n{}\n \t\n", "{}\n" + " " * 100], ids=ascii)
def test_one_long_sentence_is_wrapped_whatever_blank_lines_surround_it(sentence, form):
    assert inner_width(dialog((24, 200), header=form.format(sentence))) <= 52


@pytest.mark.parametrize(("before", "letter"), [("", "x"), ("Greek:\n", "α")], ids=["address", "line"])
@pytest.mark.parametrize(("columns", "most"), [(80, 74), (200, 120)])
def test_what_is_wider_than_the_screen_or_120_columns_does_not_count(before, letter, columns, most):
    widths = [inner_width(dialog((24, columns), header=before + letter * count)) for count in (most, most + 1)]
    assert widths == [most, 52]


def test_a_line_that_is_too_wide_leaves_the_others_whole():
    shown = dialog((24, 80), header="\n".join([WARNING * 2, *TABLE]))
    assert (inside(shown)[2:], inner_width(shown)) == (TABLE, len(TABLE[1]))


def test_a_resize_unfolds_a_table_and_folds_it_again():
    shown = dialog((24, 60), header="\n".join(TABLE))
    folded = shown.seen
    assert inside(shown.resize(24, 80)) == TABLE
    assert shown.resize(24, 60).seen == folded


def short_dialog(rows, **options):
    """Its rows with a reason shown, and with the frame's edges put in words."""
    shown = dialog((rows, 38), title="New", **options).type("ab").showing(reason="no")
    return [{"┌": "top", "└": "bottom"}.get(row[0], row.strip("│ ")) for row in shown.screen.rows if row.strip("│ ")]


KEYS = "Enter OK   Esc Cancel"


@pytest.mark.parametrize(
    ("rows", "with_header", "without"),
    [
        (2, ["ab", "! no"], ["ab", "! no"]),
        (3, ["Name?", "ab", "! no"], ["ab", "! no", KEYS]),
        (4, ["Name?", "ab", "! no", KEYS], ["top", "ab", "! no", "bottom"]),
        (5, ["top", "Name?", "ab", "! no", "bottom"], ["top", "ab", "! no", KEYS, "bottom"]),
        (6, ["top", "Name?", "ab", "! no", KEYS, "bottom"], ["top", "ab", "! no", KEYS, "bottom"]),
    ],
)
def test_on_a_short_screen_the_header_gets_a_row_before_the_keys_and_the_frame(rows, with_header, without):
    assert (short_dialog(rows, header="Name?"), short_dialog(rows)) == (with_header, without)


@pytest.mark.parametrize("rows", [4, 5, 6])
@pytest.mark.parametrize("prompt", [QUESTION, "Use a gateway?\n> "], ids=["long", "two lines"])
def test_a_prompt_above_the_field_leaves_it_that_row(rows, prompt):
    header, above, field = [row for row in short_dialog(rows, header="Network", prompt=prompt) if row != "top"][:3]
    assert (header, above[-10:], field[-2:]) == ("Network", "a gateway?", "ab")


def test_a_lone_row_goes_to_a_long_prompt_and_not_to_the_header():
    assert short_dialog(3, header="Network", prompt=QUESTION) == [
        "...s on your network use as a gateway?",
        "ab",
        "! no",
    ]


def test_the_question_stays_when_the_screen_shrinks():
    assert dialog(header="Name?").type("ab").resize(3, 21).screen.rows == ["Name?", "ab", KEYS]


@pytest.mark.parametrize("rows", range(2, 8))
@pytest.mark.parametrize("header", ["", "Network"])
@pytest.mark.parametrize("prompt", ["Name: ", QUESTION], ids=["short", "long"])
def test_a_short_screen_shows_the_keys_and_the_countdown_once(rows, header, prompt):
    screen = "\n".join(dialog((rows, 60), header=header, prompt=prompt).showing(countdown="30s").screen.rows)
    assert (screen.count(KEYS), screen.count("30s")) == (1, 1)


@pytest.mark.parametrize(("kind", "row"), [("reason", "! no"), ("instruction", "no"), ("search", "no")])
def test_keys_in_the_row_for_messages_give_way_to_one_and_come_back(kind, row):
    shown = dialog((3, 30), header="Name?").type("ab").showing(countdown="9s")
    assert shown.showing(**{kind: "no"}).seen == (["Name?", "ab", row], (1, 2))
    assert shown.showing(**{kind: ""}).seen == (["Name?", "ab", KEYS + "       9s"], (1, 2))


@pytest.mark.parametrize("rows", [3, 13])
def test_a_running_check_takes_the_place_of_the_keys_and_moves_nothing(rows):
    shown = dialog((rows, 40), header="Name?").type("ab").showing(countdown="9s")
    before, cursor = shown.seen
    checking = [row.replace(KEYS, "checking...".ljust(len(KEYS))) for row in before]
    assert shown.showing(is_checking=True).seen == (checking, cursor) != (before, cursor)
    assert shown.showing(is_checking=False).seen == (before, cursor)


def test_a_screen_of_one_row_keeps_it_for_the_field():
    assert dialog((1, 30)).type("ab").showing(countdown="9s").seen == (["ab"], (0, 2))


MIRROR = "https://mirror.example.org/releases/stable/v12/linux/x86_64/repo"


def asked(flags):
    with start(f"--dialog {flags}") as terminal:
        return terminal.until(lambda: re.search(r"(?s)┘.*\x1b\[\d+;\d+H$", terminal.raw), "the box and the cursor")


@pytest.mark.parametrize("text", [MIRROR, "東京都" * 11], ids=["narrow", "wide"])
@pytest.mark.parametrize("flag", ["--default", "--placeholder", "--initial"])
def test_the_box_widens_for_the_text_in_its_field(flag, text):
    assert inside(asked(f"-p 'URL: ' {flag} {text}")) == ["URL: " + text]
    assert inside(asked(f"-p 'Address of the mirror: ' {flag} {text}")) == ["Address of the mirror:", text]


def test_a_default_that_tab_takes_still_shows_whole():
    assert inside(dialog((24, 80), default=MIRROR).type("\t")) == [MIRROR]


@pytest.mark.parametrize(
    ("flags", "columns"),
    [(f"--width 20 --default {MIRROR}", 20), (f"-s -i {MIRROR}", 40), (f"--mask '*' --default {MIRROR}", 40)],
)
def test_it_does_not_widen_against_a_given_width_or_for_a_hidden_text(flags, columns):
    assert field_width(asked(flags)) == columns


@pytest.mark.parametrize("option", ["default", "placeholder"])
@pytest.mark.parametrize(
    ("text", "width", "shown"),
    [
        (MIRROR, None, MIRROR[:41] + "..."), ("12345678", 8, "12345678"), ("123456789", 8, "12345..."),
        ("東京都港区", 8, "東京..."), ("one\ntwo", 8, "one..."), ("abc", 2, ".."),
    ],
)  # fmt: skip
def test_a_hint_that_still_does_not_fit_ends_in_a_mark(option, text, width, shown):
    stage = dialog((24, 50), width=width, **{option: text})
    assert inside(stage) == [shown]
    assert inside(stage.type("a")) == ["a"]


def test_an_inline_field_has_no_such_mark():
    assert Stage(width=8, size=(3, 20), default="123456789").screen.rows == ["12345678"]


def test_the_fields_colours_are_legible_and_make_no_cursor_look_like_a_gap():
    shown = dialog(default="a")
    y, x = shown.screen.position
    hint = shown.screen.buffer[y][x]
    typed = shown.type("a").screen.buffer[y][x]
    assert min(contrast(cell.fg, cell.bg) for cell in (hint, typed)) >= 4.5
    assert min(contrast(cell.fg, page) for cell in (hint, typed) for page in ("ffffff", "000000")) >= 1.4
    assert [len(set(bytes.fromhex(cell.fg))) == 1 for cell in (hint, typed)] == [True, False]  # only the hint is grey
