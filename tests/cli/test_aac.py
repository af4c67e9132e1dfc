import json
import socket
import subprocess
from contextlib import closing

import httpx

from dialog.aac import lock
from dialog.aac.store import Store
from tests.aac.samples import obf, unzipped


def test_it_serves_the_page_and_a_kill_loses_nothing(causette_program, home):
    command = [causette_program, "aac", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = server.stdout.readline().split()[-1]
            with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
                assert "<title>Causette</title>" in client.get("").text
                client.post("api/profiles/1/words", json={"text": "Maëlys"}).raise_for_status()
        finally:
            server.kill()
    with closing(Store()) as store:
        assert ("Maëlys",) in store.learning.trusted(1)


def test_a_busy_port_is_one_line(causette, home):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = causette("aac", "--no-browser", "--port", taken.getsockname()[1])
    assert run.returncode == 1
    [line] = run.stderr.splitlines()
    assert "--port" in line


def test_import_export_backup_restore_and_unlock(causette, home, tmp_path):
    (tmp_path / "a.obf").write_text(json.dumps(obf({"label": "pomme"})))
    assert causette("aac", "import", tmp_path / "a.obf").stdout == "Tableau 'Goûter' : 1 case(s)\n"
    causette("aac", "export", tmp_path / "a.obz")
    assert "boards/repas.obf" in unzipped((tmp_path / "a.obz").read_bytes())
    causette("aac", "backup", tmp_path / "s.zip")
    with closing(Store()) as store:
        [key] = store.own_boards(1)
        store.delete_board(1, key)
        lock.set_code(store, "1234")
        causette("aac", "restore", tmp_path / "s.zip")
        causette("aac", "unlock")
        assert list(store.own_boards(store.current_profile())) == [key]
        assert not lock.is_locked(store)
