"""The members of the files in audit/, each with its code and an id of its own."""

from pathlib import Path

from support import read_yaml_file

MEMBERS = [
    member | {"code": code, "id": f"{path.stem}, {code}: {member['id']}"}
    for path in sorted(Path(__file__).parent.glob("audit/*.yaml"))
    for code, members in read_yaml_file(path).items()
    for member in members
]
