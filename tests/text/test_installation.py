from importlib import metadata

from normcalc.record.record import versions
from normcalc.text.installation import installed_version


def test_versions_are_those_that_python_finds():
    assert versions() == {name: metadata.version(name) for name in versions()}


def test_a_version_that_no_folder_names_plainly(tmp_path, monkeypatch):
    (tmp_path / "numpy.egg-info").mkdir()
    (tmp_path / "numpy.egg-info" / "PKG-INFO").write_text("Metadata-Version: 2.1\nName: numpy\nVersion: 3.0rc1+own\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert (installed_version("numpy"), installed_version("absent")) == ("3.0rc1+own", "unknown")
