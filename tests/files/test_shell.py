"""POSIX shells are real here. cmd.exe and PowerShell are simulated, from Microsoft's rules."""

import re
import subprocess
import sys

import pytest

from esdkit.files.shell import command_line

PORTABLE = [
    "pt13.emulsifiable", "--as-printed", "-o", "R=1:20", "C=2.5 kg/m3", "F=>= 1 % - < 3 %", "G=5%",
    "V=2 m^3/d", "VP=<1", "a=oil & water", "Q[1.2]=5", "x=a|b;c,d", "f=normal(1, 2)", "n=it's",
    "T=20 °C", r"C:\My data\in.csv", "*.csv", "~", "#1", "@home", "{a}", "=1", "-a.b", "Wow!",
]  # fmt: skip
AWKWARD = ['a "b & c" d', "$HOME", "`id`", "%PATH%", "a%PATH%PATH%", "!a", r"\\host\a b", "a b\\"]


def in_posix(shell, line):
    done = subprocess.run([shell, "-c", rf"printf '%s\0' {line}"], capture_output=True, check=True)
    return done.stdout.decode().split("\0")[:-1]


def in_cmd(line):
    """cmd.exe replaces variables and acts on signs outside quotes; the C runtime splits words."""
    line = line.replace("%PATH%", "replaced")
    assert not re.search(r"[<>&|^()]", re.sub(r'"[^"]*"', "", line))
    words, inside = [""], False
    for slashes, quotes, other in re.findall(r'(\\*)("+)|(.)', line):
        if other == " " and not inside:
            words.append("")
            continue
        words[-1] += other + "\\" * (len(slashes) // 2) + '"' * (len(slashes) % 2)
        left = len(quotes) - len(slashes) % 2
        while left:
            if inside and left > 1:
                words[-1] += '"'
                left -= 2
            else:
                inside, left = not inside, left - 1
    return words


def in_powershell(line):
    words = re.findall(r'"[^"]*"(?= |$)|\S+', line)
    for word in words:
        active = r"[$`“”„]" if word[0] == '"' else r"""[$`'"<>&|(){},;@#]|^-\w.*[.:]"""
        assert not re.search(active, word)
    return [word.strip('"') for word in words]


@pytest.mark.parametrize("platform", ["linux", "win32"])
def test_a_command_written_on_one_system_runs_on_the_others(platform, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        line = command_line(PORTABLE)
    assert line.startswith('pt13.emulsifiable --as-printed -o R=1:20 "C=2.5 kg/m3" ')
    assert in_posix("sh", line) == in_posix("bash", line) == PORTABLE
    assert in_cmd(line) == in_powershell(line) == PORTABLE


def test_what_no_quoting_holds_everywhere_is_quoted_for_this_system(monkeypatch):
    assert in_posix("sh", command_line(AWKWARD)) == AWKWARD
    monkeypatch.setattr(sys, "platform", "win32")
    assert in_cmd(command_line(AWKWARD)) == AWKWARD
