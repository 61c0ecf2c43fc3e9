"""Prints rules.md from the shapes."""

from itertools import groupby

from rakm_ld.validation.rules import Rule, all_rules

HEAD = """# Rules

Generated from `shapes/` by `docs/list_rules.py`. Each heading is a topic for `--rule` and `--skip`.
A rule marked † needs [derived triples](validation.md#another-shacl-engine)."""


def row(rule: Rule) -> str:
    name = f"`{rule.name}`{' †' * rule.needs_derived}"
    only = f" in {', '.join(sorted(rule.profiles))}" if rule.profiles else ""
    message = rule.messages["en"].replace("<", "&lt;").replace("$", r"\$")
    return f"| {name} | {rule.paragraph} | {rule.severity}{only} | {message} |"


if __name__ == "__main__":
    print(HEAD)
    for topic, rules in groupby(all_rules(), lambda rule: rule.topic):
        print(f"\n## {topic}\n\n| Rule | Paragraph | Severity | Message |\n|---|---|---|---|")
        print(*map(row, rules), sep="\n")
