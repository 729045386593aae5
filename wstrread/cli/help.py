"""--help, with its options in groups."""

from typing import Any

import click

EXAMPLES = (
    "name=$(wstrread -p 'Name: ' -n 40) || exit",
    "secret=$(wstrread -p 'Password: ' -n 40 --noecho)",
    "branch=$(wstrread -p 'Branch: ' -e --default main -t 30)",
    "pin=$(wstrread -p 'PIN: ' -n 4 --mask '*' --allow '[0-9]' --auto-accept)",
    "note=$(wstrread --window 5,40,2,10 --border --header 'Note')",
)
EXIT_STATUSES = (
    ("0", "OK: a line was read, even an empty one"),
    ("1", "WEOF: end of file with no text"),
    ("2", "usage error"),
    ("3", "ERR: window off the screen, no terminal, or unreadable input"),
    ("4", "INVALID: the answer was rejected and no try is left"),
    ("5", "KEY_RESIZE: resized under --on-resize return"),
    ("124", "TIMEOUT: a timeout ran out"),
)


class GroupedCommand(click.Command):
    def __init__(self, name: str, groups: dict[str, list[click.Option]], **settings: Any) -> None:
        options: list[click.Parameter] = [option for group in groups.values() for option in group]
        super().__init__(name, params=options, add_help_option=False, **settings)
        self.groups = groups

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for title, options in self.groups.items():
            with formatter.section(title):
                formatter.write_dl(
                    [record for option in options if (record := option.get_help_record(ctx))], col_max=24
                )

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Examples"):
            for example in EXAMPLES:
                formatter.write(f"{'':{formatter.current_indent}}{example}\n")
        with formatter.section("Exit status"):
            formatter.write_dl(EXIT_STATUSES)
        formatter.write_paragraph()
        formatter.write_text("Keys, environment and the rest: man wstrread")
