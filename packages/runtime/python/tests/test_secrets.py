import pytest

from orch_runtime.core.secrets import Secrets, is_secret
from projects import one_agent

PLANTED = "sk-planted/9f8e7d6c5b4a"
LEAKY = one_agent(
    """
    Private { string header  dict sent }
    Func call(key) {
        import os
        if "FIXED" not in os.environ:
            raise ValueError(f"{'x' * 290}{key} and {os.environ['FROM_SHELL']} were refused")
        return key
    }
    Task prepare { header = "Bearer " + Public.API_KEY  sent[Public.API_KEY] = [header]  log(header) }
    Task send { log(call(header)) }
    Route { on_start : prepare  header != "" : send }
    """,
    "Include env\nstring API_KEY",
    _env=f"API_KEY={PLANTED}",
)


def test_a_planted_secret_is_only_in_the_programs_own_output(orch):
    project = orch(LEAKY)
    env = {"FROM_SHELL": "shell-7c1d0e55", "OTEL_TRACES_EXPORTER": "console"}
    status, output, errors = project.command("--trace=trace.jsonl", "--state=run.db", "--verbose", "--otel", env=env)
    written = errors.encode() + b"".join(file.read_bytes() for file in project.root.glob("[tr]*.*"))
    assert (status, output) == (1, f"Bearer {PLANTED}\n")
    assert "Bearer [secret API_KEY] and [secret FROM_SHELL] were refused" in errors
    assert (b"sk-" in written.replace(b"sdk-", b""), b"7c1d0e55" in written) == (False, False)
    assert (project.root / "run.db").stat().st_mode & 0o777 == 0o600

    project.edit(".env", "API_KEY", "RENAMED")
    assert "run.db had the value of `API_KEY` in its memory" in project.command("--resume=run.db")[2]
    project.edit(".env", "RENAMED", "API_KEY")
    project.edit(".env", PLANTED, "sk-rotated-0a1b2c3d")
    assert project.command("--resume=run.db", env={"FIXED": "1"}) == (0, "Bearer sk-rotated-0a1b2c3d\n", "")


def test_a_key_that_a_func_replaces_is_masked_and_so_is_the_old_one(orch, monkeypatch):
    monkeypatch.setenv("API_TOKEN", "first-5e1f0c77")
    agent = """
    Include os
    Func rotate {
        old, os.environ["API_TOKEN"] = os.environ["API_TOKEN"], "second-" + "9b2d4a61"
        print(old, os.environ["API_TOKEN"])
    }
    Task t { rotate() }
    Route { on_start : t }
    """
    [line] = orch(one_agent(agent)).watch().of_type("log")
    assert line["text"] == "[secret API_TOKEN] [secret API_TOKEN]"


@pytest.mark.parametrize(
    ("name", "value", "secret"),
    [
        ("DB_PASSWORD", "hunter", True),
        ("ANYTHING", "a8f3k2m9", True),
        ("ANYTHING", "/8f3k2m9/x", True),
        ("ANYTHING", "correct horse", True),
        ("ACCOUNT", "4111111111111111", True),
        ("REGION", "north", False),
        ("STAGE", "production", False),
        ("MAX_TOKENS", "4096", False),
        ("USE_AUTH", "true", False),
        ("HERE", __file__, False),
        ("LANG", "en_GB.UTF-8", False),
    ],
)
def test_the_rule(name, value, secret):
    assert is_secret(name, value) is secret


def test_other_spellings_are_masked():
    secrets = Secrets({"KEY": "a b\\c'é/12", "DB": "postgres://me:hunter2@db/x"})
    for text in ("a b\\c'é/12", "a b\\\\c\\'é/12", "a b\\\\c'\\u00e9/12", "a%20b%5Cc%27%C3%A9%2F12"):
        assert secrets.mask(f"<{text}>") == "<[secret KEY]>"
    assert secrets.mask("wrong password hunter2") == "wrong password [secret DB]"
