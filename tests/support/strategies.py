from hypothesis import strategies as st

from .keys import DELETE, END, ERASE, HOME, KILL, LEFT, PASTE_END, PASTE_START, RIGHT, alt, ctrl

# Pieces of every kind of cluster, so that random order joins and parts them.
CHARACTERS = "ab ~\té日\u0301ที่कषि्\u1112\u1161🇫🇷👩\u200d🏽❤\ufe0f\ufe0e\u0600\u200b"
texts = st.text(CHARACTERS, max_size=8)

EDITING_KEYS = [ERASE, KILL, LEFT, RIGHT, HOME, END, DELETE, alt("b"), alt("f"), alt("d"), *map(ctrl, "wkyt_")]

_SEQUENCE_PARTS = ["\x1b", "[", "O", "M", "]", "1", ";", "5", "~", "D", "R", "\r", "\n", "\x16", "\x7f", "\x9b", "日"]
noise = st.lists(
    st.binary(max_size=4) | st.sampled_from([*_SEQUENCE_PARTS, PASTE_START, PASTE_END, *CHARACTERS]).map(str.encode),
    max_size=30,
).map(b"".join)

# The emulated screen measures each code point, so these are characters on whose width everyone agrees.
drawable_keys = st.text("ab \té日", min_size=1, max_size=9) | st.sampled_from([*EDITING_KEYS, "e\u0301", "\x16\x01"])
_labels = st.text("Q: 名\n", max_size=8)
_hiding = st.sampled_from([{}, {}, {"mask": "*"}, {"mask": "＊"}, {"echo": False}])
prompts = st.builds(
    lambda hiding, **texts: texts | hiding, _hiding, prompt=_labels, header=_labels, placeholder=_labels
)
