import pytest
from hypothesis import settings

from service.app import create_app
from service.dispatch.cores import usable_cores
from service.offline import loading
from service.settings import Settings
from tests.support.api import Api
from tests.support.server import running_server

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def app():
    """No test is to meet the time budget by being run on a busy machine."""
    return create_app(Settings(access_log=False, time_budget=3600))


@pytest.fixture(scope="session")
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def api(client):
    return Api(client)


@pytest.fixture(scope="session")
def live_url():
    """The address of a real `shaftcalc serve` on loopback."""
    with running_server() as server:
        yield server.url


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    """What collection loads lives to the end, so the garbage collector need never look at it."""
    with loading():
        return (yield)


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than the cores, since many tests wait for a server or a browser."""
    return usable_cores() + 1
