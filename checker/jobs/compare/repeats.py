"""A failure that only repeats that of another topic is no flip of its own."""

from collections.abc import Sequence
from dataclasses import replace

from checker.i18n import tr
from checker.jobs.compare.results import MemberComparison, TopicComparison, flips
from checker.rules.packs.pack import Pack


def without_repeated_flips(member: MemberComparison, packs: Sequence[Pack]) -> MemberComparison:
    """Every verdict stays, and a note says why the topic is not counted. `packs` are those of the columns."""
    topics, notes = [], list(member.notes)
    for topic in member.topics:
        repeated = _repeated_topic(topic, member, packs) if topic.flipped else None
        topics.append(replace(topic, flipped=False) if repeated else topic)
        if repeated:
            note = tr(
                "{topic} is no flip: its failure repeats that of {other}.", topic=topic.title, other=repeated.title
            )
            notes.append(note)
    topics.sort(key=lambda topic: not topic.flipped)
    flipped = any(topic.flipped for topic in topics) or flips(member.results)
    return replace(member, topics=tuple(topics), notes=tuple(notes), flipped=flipped)


def _repeated_topic(topic: TopicComparison, member: MemberComparison, packs: Sequence[Pack]) -> TopicComparison | None:
    """The topic that each failure here repeats, provided that it fails there too."""
    by_name, repeated = {own.topic: own for own in member.topics}, None
    for measure in topic.measures:
        for place, result in enumerate(measure.results):
            if result.status == "fail":
                heading = packs[place].measure_headings.get(measure.measure)
                repeated = by_name.get(heading.repeats) if heading else None
                if repeated is None or repeated is topic or repeated.results[place].status != "fail":
                    return None
    return repeated
