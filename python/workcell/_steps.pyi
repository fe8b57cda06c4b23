# Written by `./run python -m workcell._stubs`.

from collections.abc import Mapping

from ._simulated_robot import Job
from ._values import FilePath, Items, Joints, Number, Numbers, Record

def step_text(name: str, keys: Mapping[str, object]) -> str: ...

class Steps:
    def move(
        self,
        *,
        to: Record | None = None,
        joints: Joints | None = None,
        clearance: Number | None = None,
        speed: Number | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""A collision-free move, planned around obstacles.

        Args:
            to (dict of xyz, rpy, quat, frame, free): The TCP's goal.
            joints (a number per joint): The goal as joint positions, in order or by name.
            clearance (number in m, 0 to 1): The distance kept from obstacles. Default: 10 mm.
            speed (number in m/s, or a share): The TCP's top speed, or a share of the robot's limits
                such as `50%`.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor to keep pace with: the goal moves with its belt.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def move_j(
        self,
        *,
        to: Record | None = None,
        joints: Joints | None = None,
        speed: Number | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""A move that is straight in joint space.

        Args:
            to (dict of xyz, rpy, quat, frame, free): The TCP's goal.
            joints (a number per joint): The goal as joint positions, in order or by name.
            speed (number in m/s, or a share): The TCP's top speed, or a share of the robot's limits
                such as `50%`.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor to keep pace with: the goal moves with its belt.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def move_l(
        self,
        *,
        to: Record,
        until_contact: Number | None = None,
        speed: Number | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""A move of the TCP along a straight line.

        Args:
            to (dict of xyz, rpy, quat, frame, free; required): The TCP's goal.
            until_contact (number in N, above 0): Stops early when the tool feels this force.
            speed (number in m/s, or a share): The TCP's top speed, or a share of the robot's limits
                such as `50%`.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor to keep pace with: the goal moves with its belt.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def move_c(
        self,
        *,
        to: Record,
        via: Record,
        speed: Number | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""A move of the TCP along an arc.

        Args:
            to (dict of xyz, rpy, quat, frame, free; required): The TCP's goal.
            via (dict of xyz, rpy, quat, frame; required): A point on the arc.
            speed (number in m/s, or a share): The TCP's top speed, or a share of the robot's limits
                such as `50%`.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor to keep pace with: the goal moves with its belt.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def grip(
        self,
        force: Number | None = None,
        *,
        wait: bool = True,
    ) -> Job:
        r"""Closes the fingers, or switches the vacuum on.

        Args:
            force (number in N, above 0): The normal force on each pad. Default: half the gripper's
                rating.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def release(
        self,
        width: Number | None = None,
        *,
        fingers: Joints | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Lets go.

        Args:
            width (number in m, 0 to 10): How far the fingers open.
            fingers (a number per joint): In place of a width, where each finger joint goes.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def pick(
        self,
        object: str,
        *,
        force: Number | None = None,
        from_: str | None = None,
        grasp: Record | None = None,
        lift: Number | None = None,
        track: str | None = None,
        approach: Number | None = None,
        approach_speed: Number | None = None,
        speed: Number | None = None,
        clearance: Number | None = None,
        width: Number | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Chooses a grasp, approaches, grips and lifts.

        Args:
            object (name; required): The part: an object, or the `NAME/part` of a sensor, source or
                machine.
            force (number in N, above 0): The normal force on each pad. Default: half the gripper's
                rating.
            from_ (any or top or side; default any): Where the tool comes from.
            grasp (dict of xyz, rpy, quat, frame): The TCP's pose in the part's frame, in place of a
                chosen one.
            lift (number in m, 0.001 to 10): How far the part is raised.
            track (name): A conveyor to keep pace with: the goal moves with its belt.
            approach (number in m, 0.001 to 10): The length of the straight moves in and out. Default:
                by the part's size.
            approach_speed (number in m/s, 0.0001 to 100; default 0.2): The TCP's speed on them.
            speed (number in m/s, or a share): The TCP's top speed, or a share of the robot's limits
                such as `50%`.
            clearance (number in m, 0 to 1): The distance kept from obstacles. Default: 10 mm.
            width (number in m, 0 to 10): How far the fingers open.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def place(
        self,
        *,
        at: Record,
        from_: str | None = None,
        gap: Number | None = None,
        within: Number | None = None,
        within_angle: Number | None = None,
        approach: Number | None = None,
        approach_speed: Number | None = None,
        speed: Number | None = None,
        clearance: Number | None = None,
        width: Number | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Carries the held part, sets it down and retreats.

        Args:
            at (dict of xyz, rpy, quat, frame, free; required): The part's pose. Without `rpy`, or with
                `free`, it may end turned about the vertical.
            from_ (any or top or side; default any): Where the part comes from.
            gap (number in m, 0.001 to 10): The free width that the tool's `range_sensor` must first
                find there.
            within (number in m, above 0): How far from `at` the part may end. Default: 5 mm, besides a
                sighting's error.
            within_angle (number in rad, above 0; default 5 deg): How far it may end tilted, or turned
                from a given `rpy`.
            approach (number in m, 0.001 to 10): The length of the straight moves in and out. Default:
                by the part's size.
            approach_speed (number in m/s, 0.0001 to 100; default 0.2): The TCP's speed on them.
            speed (number in m/s, or a share): The TCP's top speed, or a share of the robot's limits
                such as `50%`.
            clearance (number in m, 0 to 1): The distance kept from obstacles. Default: 10 mm.
            width (number in m, 0 to 10): How far the fingers open.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def draw(
        self,
        *,
        plane: Record,
        path: FilePath,
        size: Numbers | None = None,
        force: Number | None = None,
        speed: Number | None = None,
        duration: Numbers | None = None,
        roll: str | None = None,
        hover: Number | None = None,
        stay_down: bool | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Traces a drawing on a surface, pressing with a set force.

        Args:
            plane (dict of xyz, rpy, quat, frame; required): The surface is its x-y plane, and its z
                points out of it.
            path (path; required): SVG path data in metres, or an .svg file.
            size (one number or a list in m, 0.0001 to 100): Scales the drawing to fit this width and
                height, about the plane's origin.
            force (number in N, 0.01 to 10000; default 5): How hard the pen presses.
            speed (number in m/s, 1e-05 to 10): The pen's speed. Default: 20 mm/s.
            duration (one number or a list in s, above 0, at most 86400): The time for all strokes, or a
                list with one for each segment.
            roll (hold or free; default hold): Whether the pen may turn about its own axis.
            hover (number in m, 0.001 to 0.05; default 0.005): How far the pen is lifted between
                strokes.
            stay_down (true or false; default false): Leaves the pen on the surface after the last
                stroke.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def drive(
        self,
        to: Numbers,
        *,
        heading: Number | None = None,
        frame: str | None = None,
        via: Items | None = None,
        speed: Number | None = None,
        clearance: Number | None = None,
        rounding: Number | None = None,
        within: Number | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Takes a wheeled base to a goal, around obstacles.

        Args:
            to (2 numbers in m, -200 to 200; required): The goal of the point midway between the driven
                wheels, or of a car's unsteered axle.
            heading (number in rad): Where it then faces, about z from +x. Default: as it arrives.
            frame (name): What `to`, `heading` and `via` are measured from, seen from above.
            via (list of 2 numbers in m, -200 to 200): Waypoints, in place of a planned route.
            speed (number in m/s, or a share): The top speed, or a share of the base's limits such as
                `50%`.
            clearance (number in m, 0.001 to 10; default 0.1): The distance kept from obstacles.
            rounding (number in m, 0 to 100; default 0.8): How far before a corner a bend may start; 0
                turns in place.
            within (number in m, 0.001 to 10; default 0.005): How near to the goal it must believe
                itself to be.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def dock(
        self,
        to: Numbers,
        *,
        heading: Number | None = None,
        frame: str | None = None,
        via: Items | None = None,
        speed: Number | None = None,
        clearance: Number | None = None,
        rounding: Number | None = None,
        within: Number | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Drives there, and squares up by the lidar's scan.

        Args:
            to (2 numbers in m, -200 to 200; required): The goal of the point midway between the driven
                wheels, or of a car's unsteered axle.
            heading (number in rad): Where it then faces, about z from +x. Default: as it arrives.
            frame (name): What `to`, `heading` and `via` are measured from, seen from above.
            via (list of 2 numbers in m, -200 to 200): Waypoints, in place of a planned route.
            speed (number in m/s, or a share): The top speed, or a share of the base's limits such as
                `50%`.
            clearance (number in m, 0.001 to 10; default 0.1): The distance kept from obstacles.
            rounding (number in m, 0 to 100; default 0.8): How far before a corner a bend may start; 0
                turns in place.
            within (number in m, 0.001 to 10; default 0.005): How near to the goal it must believe
                itself to be.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def wait(
        self,
        seconds: Number,
        *,
        wait: bool = True,
    ) -> Job:
        r"""Waits for a time.

        Args:
            seconds (number in s, 0 to 86400; required): How long.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def wait_for(
        self,
        signal: str,
        *,
        value: Number | None = None,
        timeout: Number | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Waits for a signal.

        Args:
            signal (text; required): The signal's name.
            value (number): The value to wait for; `true` is 1. Default: anything but 0.
            timeout (number in s, 0 to 86400; default 600): The run fails after waiting this long.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def set(
        self,
        signal: str,
        *,
        value: Number | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Sets a signal. Signals start at 0.

        Args:
            signal (text; required): The signal's name.
            value (number; default 1): Its new value; `true` is 1 and `false` is 0.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def repeat(
        self,
        *,
        times: int | str | None = None,
        steps: Items,
        wait: bool = True,
    ) -> Job:
        r"""Runs steps again and again.

        Args:
            times (whole number, 0 to 1e+06): How often. Default: until the run ends.
            steps (list of step; required): The steps to repeat.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """
