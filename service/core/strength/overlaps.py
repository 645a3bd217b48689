"""Where notches lie on top of each other."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from service.core.shaft.model import NEARBY, Shaft
from service.core.strength.sites import Site
from service.core.work import Work


def find_overlaps(shaft: Shaft, sites: list[Site], work: Work) -> list[Site]:
    """A site for each stretch or point of the outer surface that two or more sites share.

    Notches that only touch, as a keyseat that ends at a shoulder does, do not overlap. Nor do a weld and a step, since
    a weld's category has the shape of its joint in it.
    """
    overlaps = _overlaps(shaft, [site for site in sites if site.type != "weld"], work)
    if any(site.type == "weld" for site in sites):
        welded = _overlaps(shaft, [site for site in sites if site.step is None], work)
        overlaps += [each for each in welded if any(member.type == "weld" for member in each.members)]
    return overlaps


def _overlaps(shaft: Shaft, sites: list[Site], work: Work) -> list[Site]:
    by_segment = defaultdict(list)
    for site in sites:
        if site.type != "plain" and not site.at_bore:
            by_segment[site.segment].append(site)
    overlaps = []
    for segment, neighbours in by_segment.items():
        for start, end, members in _shared(shaft, neighbours) if len(neighbours) > 1 else ():
            work.check_time()
            if len(members) > 1:
                step = next((member.step for member in members if member.step), None)
                notch = max((member.notch for member in members if member.notch is not None), default=None)
                source = None if notch is None else shaft.notches[notch].source
                depth = max(member.depth for member in members)
                overlaps.append(Site("overlap", segment, start, end, notch, step, depth, tuple(members), source))
    return overlaps


def _shared(shaft: Shaft, sites: list[Site]) -> Iterator[tuple[float, float, list[Site]]]:
    nearby = NEARBY * shaft.length
    for start, end in pairwise(sorted({at for site in sites for at in (site.start, site.end)})):
        if end - start > nearby:
            yield start, end, [site for site in sites if site.start <= start and end <= site.end]
    for point in sorted({site.start for site in sites if site.end - site.start <= 2 * nearby}):
        yield point, point, [site for site in sites if _covers(shaft, site, point, nearby)]


def _covers(shaft: Shaft, site: Site, point: float, nearby: float) -> bool:
    if site.notch is None or site.end - site.start <= 2 * nearby:
        return abs(site.start - point) <= nearby
    notch = shaft.notches[site.notch]
    return abs(point - notch.position) < (notch.length or 0.0) / 2 - nearby
