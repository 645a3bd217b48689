"""For tests whose work is long: with the usual time budget, their outcome would depend on the machine's pace."""

from functools import cache

from service.app import create_app
from service.settings import Settings

PATIENT = 3600


@cache
def patient_client():
    return create_app(Settings(time_budget=PATIENT, access_log=False)).test_client()
