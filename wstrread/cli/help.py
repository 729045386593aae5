"""--help, with its options in groups."""

import contextlib
from typing import Any

import click

EXAMPLES = (
    "name=$(wstrread -p 'Name: ' -n 40) || exit",
    "secret=$(wstrread -p 'Password: ' --noecho) || exit",
    "port=$(wstrread -p 'Port: ' --range 1..65535 --default 8080) || exit",
    "user=$(wstrread -p 'User: ' --check '! id -- \"$(cat)\"' --error taken) || exit",
    "host=$(wstrread --dialog --title Setup -p 'Host: ') || exit",
    "branch=$(wstrread -p 'Branch: ' --default main --idle-timeout 30) ||",
    "    [ $? = 124 ] || exit",
)
_UNATTENDED = (
    ("WSTRREAD_INPUT=defaults", "Take each prompt's --initial or --default."),
    ("WSTRREAD_INPUT=stdin", "Take one line of standard input for each call."),
)
EXIT_STATUSES = (
    ("0", "OK: a line was read, even an empty one"),
    ("1", "WEOF: end of file (Ctrl-D) with no text"),
    ("2", "usage error"),
    ("3", "ERR: something failed, and standard error says what"),
    ("4", "INVALID: the answer was rejected and no try is left"),
    ("5", "KEY_RESIZE: resized under --on-resize return"),
    ("6", "CANCEL: the person backed out, under --cancel"),
    ("124", "TIMEOUT: a timeout ran out"),
    ("130", "Ctrl-C: wstrread dies of SIGINT, and so does the script"),
)


class GroupedCommand(click.Command):
    allow_extra_args = True  # so that the error for one can be ours

    def __init__(
        self, name: str, groups: dict[str, list[click.Option]], opposites: dict[str, tuple[str, str]], **settings: Any
    ) -> None:
        options: list[click.Parameter] = [option for group in groups.values() for option in group]
        super().__init__(name, params=options, add_help_option=False, **settings)
        self.groups = groups
        self._opposites = opposites

    def make_parser(self, ctx: click.Context) -> Any:
        """click tries -p as a long flag first, and loads difflib to word the error that it then drops: 2 ms a start."""
        parser: Any = super().make_parser(ctx)
        with contextlib.suppress(AttributeError):  # these names are click's own, and only speed depends on them
            any_flag, short_flags = parser._process_opts, parser._match_short_opt
            parser._process_opts = lambda word, state: (any_flag if word[:2] == "--" else short_flags)(word, state)
        return parser

    def entries(self, option: click.Option) -> list[tuple[list[str], str]]:
        """The flags of an option with their help: one entry, or two for a pair of opposites."""
        flags = [sorted(names, key=len) for names in (option.opts, option.secondary_opts) if names]
        return [(names, option.help or self._opposites[names[-1]][1]) for names in flags]

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows: dict[str, list[tuple[str, str]]] = {title: [] for title in self.groups}
        for title, options in self.groups.items():
            for option in options:
                for names, help in self.entries(option):
                    group = self._opposites[names[-1]][0] if option.secondary_opts else title
                    rows[group].append((", ".join(names) + ("" if option.is_flag else f" {option.metavar}"), help))
        for title, entries in rows.items():
            with formatter.section(title):
                formatter.write_dl(entries, col_max=24)

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Examples"):
            for example in EXAMPLES:
                formatter.write(f"{'':{formatter.current_indent}}{example}\n")
        with formatter.section("Unattended runs"):
            formatter.write_dl(_UNATTENDED)
        with formatter.section("Exit status"):
            formatter.write_dl(EXIT_STATUSES)
        formatter.write_paragraph()
        formatter.write_text("Keys, environment and the rest: man wstrread")
