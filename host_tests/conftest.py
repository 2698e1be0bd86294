import json
import subprocess

import pytest
from support import ON_MICROPYTHON, micropython_path
from user import User

from faultcalc.tools import cli
from faultcalc.tools.device.build import build, build_unlinked


@pytest.fixture
def user(tmp_path):
    user = User(tmp_path / "data")
    yield user
    assert user.app.last_error is None


@pytest.fixture
def faultcalc(capsys):
    """Run the command line in this process, as `subprocess.run` would."""

    def run(*arguments):
        try:
            code = cli.main([str(argument) for argument in arguments])
        except SystemExit as exit:
            code = exit.code
        return subprocess.CompletedProcess(arguments, code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def compiled(tmp_path_factory):
    tree = tmp_path_factory.mktemp("compiled")
    build(tree)
    return tree


@pytest.fixture(scope="session")
def unlinked(tmp_path_factory):
    tree = tmp_path_factory.mktemp("unlinked")
    build_unlinked(tree)
    return tree


@pytest.fixture
def micropython(request, tmp_path):
    """Call `main(argument)` of a script in on_micropython, on real MicroPython with only the .mpy files."""

    def run(script, argument, is_linked=False):
        tree = request.getfixturevalue("compiled" if is_linked else "unlinked")
        (tmp_path / "argument.json").write_text(json.dumps(argument, ensure_ascii=False), "utf-8")
        code = f"import json, {script}; print(json.dumps({script}.main(json.load(open('argument.json')))))"
        done = subprocess.run(
            [micropython_path(), "-X", "heapsize=32M", "-c", code],
            env={"MICROPYPATH": f"{tree / 'lib'}:{ON_MICROPYTHON}"},
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout)

    return run
