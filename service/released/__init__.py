"""Released functions and classes that the project no longer uses, each written on top of what replaced it.

`service.old_paths` serves them at their old paths. Nothing else imports this package.
"""
