import threading

from solvers.watch import Watch


def test_a_stop_is_repeated_to_a_library_that_missed_it():
    watch, calls = Watch(), threading.Semaphore(0)
    with watch.stopping(calls.release):
        assert not calls.acquire(timeout=0.2)
        watch.stop()
        assert calls.acquire(timeout=30)
        assert calls.acquire(timeout=30)
