"""Peers that run in Python: `peers.py NAME`.

It writes one line of JSON for each step: its version or why it is missing, then "ready" for the line that states the
problem, then the least cost for every further line that it reads.
"""

import json
import os
import sys
from importlib import import_module
from importlib.metadata import version


def programme_of(problem):
    """The matrix, the costs and the bounds of rows and columns. JSON has null for an infinite bound."""
    import numpy as np
    from scipy.sparse import csr_matrix

    def bounds(part):
        sides = (("lower", -np.inf), ("upper", np.inf))
        return [np.array([far if value is None else value for value in part[side]], float) for side, far in sides]

    rows, columns = problem["rows"], problem["columns"]
    shape = (len(rows["lower"]), len(columns["cost"]))
    matrix = csr_matrix((rows["values"], rows["indices"], rows["starts"]), shape, float)
    return matrix, np.array(columns["cost"], float), bounds(rows), bounds(columns)


def highs(problem):
    """HiGHS compiled for this machine, as SciPy ships it."""
    import numpy as np
    from scipy.optimize import Bounds, LinearConstraint, milp

    matrix, cost, rows, columns = programme_of(problem)
    whole = np.zeros(len(cost))
    whole[problem["columns"]["whole"]] = 1
    limits = {"constraints": LinearConstraint(matrix.tocsc(), *rows), "bounds": Bounds(*columns)}

    def solve():
        found = milp(cost, integrality=whole, options={"mip_rel_gap": problem["gap"]}, **limits)
        if not found.success:
            raise RuntimeError(found.message)
        return found.fun

    return solve


def interior_point(problem):
    """Clarabel, with its default settings, on a separable quadratic programme."""
    import clarabel
    import numpy as np
    from scipy.sparse import diags, identity, vstack

    matrix, cost, rows, columns = programme_of(problem)
    squares = np.zeros(len(cost))
    for column, square_cost in problem["columns"]["squareCost"]:
        squares[column] = 2 * square_cost
    both = vstack([matrix, identity(len(cost))], "csr")
    lower, upper = (np.concatenate(side) for side in zip(rows, columns))
    fixed = lower == upper
    capped, floored = ~fixed & np.isfinite(upper), ~fixed & np.isfinite(lower)
    data = (
        diags(squares, format="csc"),
        cost,
        vstack([both[fixed], both[capped], -both[floored]], "csc"),
        np.concatenate([upper[fixed], upper[capped], -lower[floored]]),
        [clarabel.ZeroConeT(int(fixed.sum())), clarabel.NonnegativeConeT(int(capped.sum() + floored.sum()))],
    )
    settings = clarabel.DefaultSettings()
    settings.verbose = False

    def solve():
        found = clarabel.DefaultSolver(*data, settings).solve()
        if found.status != clarabel.SolverStatus.Solved:
            raise RuntimeError(f"Clarabel ended as {found.status}")
        return found.obj_val

    return solve


def network(problem):
    """PyPSA on a battery that trades with a market. Building the model is its job, and so is timed."""
    import logging
    import warnings

    import pypsa

    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore", FutureWarning)
    battery, price = problem["battery"], problem["price"]

    def solve():
        grid = pypsa.Network()
        grid.set_snapshots(range(len(price)))
        grid.add("Bus", "site")
        power = battery["dischargeMW"]
        grid.add("Generator", "market", bus="site", p_nom=power + battery["chargeMW"], p_min_pu=-1, marginal_cost=price)
        grid.add(
            "StorageUnit",
            "battery",
            bus="site",
            p_nom=power,
            p_min_pu=-battery["chargeMW"] / power,
            max_hours=battery["energyMWh"] / power,
            efficiency_store=battery["chargeEfficiency"],
            efficiency_dispatch=battery["dischargeEfficiency"],
            state_of_charge_initial=battery["startMWh"],
        )
        _, condition = grid.optimize(solver_name="highs", io_api="direct", output_flag=False)
        if condition != "optimal":
            raise RuntimeError(f"PyPSA ended as {condition}")
        return grid.objective

    return solve


PEERS = {"scipy": highs, "clarabel": interior_point, "pypsa": network}


def main(package):
    # Solvers print banners, which must not pass for replies.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)

    def reply(value):
        print(json.dumps(value), file=replies, flush=True)

    try:
        import_module(package)
    except ImportError as error:
        return reply({"missing": error.name or package})
    reply({"version": version(package)})
    solve = PEERS[package](json.loads(sys.stdin.readline()))
    reply("ready")
    while sys.stdin.readline():
        reply(float(solve()))


main(sys.argv[1])
