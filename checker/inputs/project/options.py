"""The keys that both a project and a member have: `code`, `checks` and `settings`."""

from collections.abc import Mapping

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems, suggest
from checker.inputs.fields import Field, Values, read_label, read_scalar
from checker.inputs.project.model import Member, Project
from checker.inputs.project.vocabulary import Vocabulary


def read_options(
    target: Project | Member, entries: Mapping[str, Node], vocabulary: Vocabulary, problems: Problems
) -> None:
    with problems.gather():
        if "code" in entries:
            target.code = read_label(entries["code"], vocabulary.codes, "code")
    with problems.gather():
        if "checks" in entries:
            target.checks = read_topics(entries["checks"], vocabulary)
    with problems.gather():
        if "settings" in entries:
            for code, node in entries["settings"].mapping().items():
                with problems.gather():
                    if code not in vocabulary.codes.labels:
                        remedy = suggest(code, vocabulary.codes.labels)
                        raise node.error(
                            tr(
                                'settings go under the id of their code, and "{code}" is none; {remedy}',
                                code=code,
                                remedy=remedy,
                            )
                        )
                    target.settings[code] = read_settings(node, vocabulary.settings(code))


def read_topics(node: Node, vocabulary: Vocabulary) -> tuple[str, ...]:
    if not node.one_or_more():
        raise node.error(tr("the list is empty; name a topic, or remove the key to check them all"))
    problems, topics = Problems(), []
    for child in node.one_or_more():
        with problems.gather():
            topics.append(read_label(child, vocabulary.topics, "topic"))
    problems.raise_any()
    return tuple(topics)


def read_settings(node: Node, fields: Mapping[str, Field]) -> Values:
    problems, values = Problems(), {}
    for key, child in node.known(fields, problems):
        with problems.gather():
            values[key] = read_scalar(fields[key], child)
    problems.raise_any()
    return values
