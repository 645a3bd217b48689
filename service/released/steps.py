"""From `service.core.steps`."""

from service.core.steps import Step

new_step = Step._make
