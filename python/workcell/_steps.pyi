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
        acceleration: Number | None = None,
        joint_speed: Joints | None = None,
        joint_acceleration: Joints | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Moves the arm to a goal, by a way that is planned around obstacles.

        Args:
            to (dict of xyz, rpy, quat, frame, free): The pose that the TCP moves to.
            joints (a number per joint): The goal as joint positions, in order or by name.
            clearance (number in m, 0 to 1): The distance kept from obstacles. Default: 10 mm.
            speed (number in m/s, or a percentage): The TCP's top speed, or a percentage of the robot's
                fastest motion such as `50%`.
            acceleration (number in m/s², at least 0.0001): The TCP's top acceleration, in place of the
                default of 4 m/s².
            joint_speed (one number, or one per joint, at least 0.0001): The top speed of the joints on
                this move.
            joint_acceleration (one number, or one per joint, at least 0.0001): The top acceleration of
                the joints on this move. It lifts the TCP's default limit.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor or a `ROBOT/LINK` that the goal moves along with.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def move_j(
        self,
        *,
        to: Record | None = None,
        joints: Joints | None = None,
        speed: Number | None = None,
        acceleration: Number | None = None,
        joint_speed: Joints | None = None,
        joint_acceleration: Joints | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Moves the arm to a goal, with all joints turning evenly.

        Args:
            to (dict of xyz, rpy, quat, frame, free): The pose that the TCP moves to.
            joints (a number per joint): The goal as joint positions, in order or by name.
            speed (number in m/s, or a percentage): The TCP's top speed, or a percentage of the robot's
                fastest motion such as `50%`.
            acceleration (number in m/s², at least 0.0001): The TCP's top acceleration, in place of the
                default of 4 m/s².
            joint_speed (one number, or one per joint, at least 0.0001): The top speed of the joints on
                this move.
            joint_acceleration (one number, or one per joint, at least 0.0001): The top acceleration of
                the joints on this move. It lifts the TCP's default limit.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor or a `ROBOT/LINK` that the goal moves along with.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def move_l(
        self,
        *,
        to: Record,
        until_contact: Number | None = None,
        speed: Number | None = None,
        acceleration: Number | None = None,
        joint_speed: Joints | None = None,
        joint_acceleration: Joints | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Moves the tool's centre point (TCP) along a straight line.

        Args:
            to (dict of xyz, rpy, quat, frame, free; required): The pose that the TCP moves to.
            until_contact (number in N, above 0): Stops early when the tool feels this force.
            speed (number in m/s, or a percentage): The TCP's top speed, or a percentage of the robot's
                fastest motion such as `50%`.
            acceleration (number in m/s², at least 0.0001): The TCP's top acceleration, in place of the
                default of 4 m/s².
            joint_speed (one number, or one per joint, at least 0.0001): The top speed of the joints on
                this move.
            joint_acceleration (one number, or one per joint, at least 0.0001): The top acceleration of
                the joints on this move. It lifts the TCP's default limit.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor or a `ROBOT/LINK` that the goal moves along with.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def move_c(
        self,
        *,
        to: Record,
        via: Record,
        speed: Number | None = None,
        acceleration: Number | None = None,
        joint_speed: Joints | None = None,
        joint_acceleration: Joints | None = None,
        duration: Number | None = None,
        blend: Number | None = None,
        track: str | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Moves the tool's centre point (TCP) along an arc.

        Args:
            to (dict of xyz, rpy, quat, frame, free; required): The pose that the TCP moves to.
            via (dict of xyz, rpy, quat, frame; required): A point that the arc passes through.
            speed (number in m/s, or a percentage): The TCP's top speed, or a percentage of the robot's
                fastest motion such as `50%`.
            acceleration (number in m/s², at least 0.0001): The TCP's top acceleration, in place of the
                default of 4 m/s².
            joint_speed (one number, or one per joint, at least 0.0001): The top speed of the joints on
                this move.
            joint_acceleration (one number, or one per joint, at least 0.0001): The top acceleration of
                the joints on this move. It lifts the TCP's default limit.
            duration (number in s, above 0, at most 86400): How long the move takes.
            blend (number in m, 0 to 10; default 0): Rounds the corner to the next move, within this
                radius.
            track (name): A conveyor or a `ROBOT/LINK` that the goal moves along with.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def grip(
        self,
        force: Number | None = None,
        *,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Closes the fingers, or switches the vacuum on.

        Args:
            force (number in N, above 0): The normal force on each pad. Default: half the gripper's
                rating.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def release(
        self,
        width: Number | None = None,
        *,
        fingers: Joints | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Opens the fingers, or switches the vacuum off.

        Args:
            width (number in m, 0 to 10): How far the fingers open.
            fingers (a number per joint): The position that each finger joint goes to, in place of a
                `width`.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def pick(
        self,
        object: str | None = None,
        *,
        any: str | None = None,
        force: Number | None = None,
        from_: str | None = None,
        grasp: Record | None = None,
        lift: Number | None = None,
        track: str | None = None,
        approach: Number | None = None,
        approach_speed: Number | None = None,
        retreat: Number | None = None,
        retreat_speed: Number | None = None,
        speed: Number | None = None,
        clearance: Number | None = None,
        width: Number | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Chooses a grasp of a part, approaches, grips and lifts it.

        Args:
            object (name): The part to pick: an object, or the `NAME/part` of a sensor, source or
                machine.
            any (name): A name with `*`, in place of `object`. It picks the highest such part that is
                free, and that this robot has not held before.
            force (number in N, above 0): The normal force on each pad. Default: half the gripper's
                rating.
            from_ (any or top or side; default any): The side from which the tool comes to the part.
            grasp (dict of xyz, rpy, quat, frame): The TCP's pose in the part's frame, in place of the
                grasp that `pick` would choose.
            lift (number in m, 0.001 to 10): How far the part is raised.
            track (name): The conveyor that carries the part: the tool moves along with its belt.
            approach (number in m, 0.001 to 10): The length of the straight move in. Default: to suit
                the part's size.
            approach_speed (number in m/s, 0.0001 to 100; default 0.2): The TCP's speed on the straight
                move in.
            retreat (number in m, 0.001 to 10): The length of the straight move out. Default: that of
                the move in.
            retreat_speed (number in m/s, 0.0001 to 100): The TCP's speed on the straight move out.
                Default: `approach_speed`.
            speed (number in m/s, or a percentage): The TCP's top speed, or a percentage of the robot's
                fastest motion such as `50%`.
            clearance (number in m, 0 to 1): The distance kept from obstacles. Default: 10 mm.
            width (number in m, 0 to 10): How far the fingers open.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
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
        retreat: Number | None = None,
        retreat_speed: Number | None = None,
        speed: Number | None = None,
        clearance: Number | None = None,
        width: Number | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Carries the held part, sets it down and retreats.

        Args:
            at (dict of xyz, rpy, quat, frame, free; required): The pose at which the part is to end.
                Without `rpy` it is set on the face that is lowest now. Then, or with `free`, it may end
                turned about the vertical.
            from_ (any or top or side; default any): The side from which the part comes to its place.
            gap (number in m, 0.001 to 10): The free width that the tool's `range_sensor` must first
                find at the place.
            within (number in m, above 0): How far from `at` the part may end. Default: 5 mm, plus the
                error of a sensor that found it.
            within_angle (number in rad, above 0; default 5 deg): How far the part may end tilted, or
                turned from a given `rpy`.
            approach (number in m, 0.001 to 10): The length of the straight move in. Default: to suit
                the part's size.
            approach_speed (number in m/s, 0.0001 to 100; default 0.2): The TCP's speed on the straight
                move in.
            retreat (number in m, 0.001 to 10): The length of the straight move out. Default: that of
                the move in.
            retreat_speed (number in m/s, 0.0001 to 100): The TCP's speed on the straight move out.
                Default: `approach_speed`.
            speed (number in m/s, or a percentage): The TCP's top speed, or a percentage of the robot's
                fastest motion such as `50%`.
            clearance (number in m, 0 to 1): The distance kept from obstacles. Default: 10 mm.
            width (number in m, 0 to 10): How far the fingers open.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def locate(
        self,
        *,
        camera: str,
        box: Numbers | None = None,
        cylinder: Record | None = None,
        sphere: Number | None = None,
        mesh: FilePath | None = None,
        scale: Numbers | None = None,
        color: Numbers | None = None,
        parts: Items | None = None,
        asset: str | None = None,
        size: Numbers | None = None,
        optional: bool | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Finds a part with a camera, and gives its pose as `CAMERA/part`.

        Args:
            camera (name; required): The camera that takes the picture.
            box (3 numbers in m, 1e-05 to 1000): A box of this size, about its centre.
            cylinder (dict of radius, length): A cylinder along z, about its centre.
            sphere (number in m, 1e-05 to 1000): A sphere of this radius.
            mesh (path): A shape from an OBJ, STL, DAE or glTF file.
            scale (one number or a list): Scales a mesh: one factor or three; 0.001 for a file in
                millimetres.
            color (colour): The colour of the part to find, written like an object's. Default: any
                colour.
            parts (list of dict of box, cylinder, sphere, mesh, scale, color, xyz, rpy): Several shapes
                joined into one object.
            asset (built-in name or path): A built-in prop, or a one-link URDF. Its origin is the centre
                of its footprint.
            size (3 numbers in m, 1e-05 to 1000): Stretches an asset to this overall size.
            optional (true or false; default false): Whether the program goes on when nothing is found.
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
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Traces a drawing on a surface, pressing with a set force.

        Args:
            plane (dict of xyz, rpy, quat, frame; required): A pose whose x-y plane is the surface, and
                whose z points out of the surface.
            path (path; required): What to draw: SVG path data in metres, or an .svg file.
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
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def follow(
        self,
        *,
        points: Items,
        frame: str | None = None,
        rpy: Numbers | None = None,
        speed: Number | None = None,
        force: Number | None = None,
        track: str | None = None,
        blend: Number | None = None,
        orient: str | None = None,
        roll: str | None = None,
        tool: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Follows a process path, such as a seam, at a constant speed.

        Args:
            points (list of 3 numbers in m, -1000 to 1000, or a path; required): The points that the TCP
                passes through, or a CSV file with x, y and z in each row.
            frame (name): The frame that the points and `rpy` are given in. Default: the world.
            rpy (3 numbers in rad): The tool's rotation. Default: as it is, if the TCP is within 25 mm
                of the first point, else along the frame's -z.
            speed (number in m/s, 1e-05 to 10; default 0.02): The TCP's constant speed along the work.
            force (number in N, 0.01 to 10000): Presses the tool onto the surface this hard, and holds
                it square to it.
            track (name): A `ROBOT/LINK` or a conveyor that carries the work: the path moves with it.
            blend (number in m, 0.0001 to 10): How far from a sharp corner its rounding begins. Default:
                what the speed needs, and at least 1 mm.
            orient (fixed or path; default fixed): Whether the tool keeps its rotation in the frame, or
                turns as the path does, as round a pipe.
            roll (hold or free; default hold): Whether the tool may turn about its own axis.
            tool (name): Which of the robot's `tools` does this step. Default: the first.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def play(
        self,
        log: FilePath,
        *,
        from_: Number | None = None,
        to: Number | None = None,
        rate: Number | None = None,
        cutoff: Number | None = None,
        columns: str | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Follows the joint positions in a log, as they were recorded.

        Args:
            log (path; required): A CSV file with `time` and each joint's position.
            from_ (number in s, at least 0): The time at which to begin, counted from the log's first
                row.
            to (number in s, above 0): The time at which to end, counted from the log's first row.
            rate (fraction or percentage, 0.001 to 100; default 1): How fast the log is played; `50%`
                takes twice as long.
            cutoff (number in Hz, 0.01 to 10000): The frequency above which changes are filtered out as
                noise. Default: to suit the log, at most 20 Hz.
            columns (text): The robot to follow, in a log of several. Default: the one with this robot's
                name.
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
            to (2 numbers in m, -200 to 200; required): The x and y at which the base parks the middle
                of its driven wheels, or of a car's unsteered axle.
            heading (number in rad): The direction that the base faces at the goal, about z from +x.
                Default: as it arrives.
            frame (name): The frame that `to`, `heading` and `via` are given in, seen from above.
            via (list of 2 numbers in m, -200 to 200): Points to drive through, in place of a planned
                route.
            speed (number in m/s, or a percentage): The top speed on this route, or a percentage of the
                base's limits such as `50%`.
            clearance (number in m, 0.001 to 10; default 0.1): The distance kept from obstacles.
            rounding (number in m, 0 to 100; default 0.8): How far before a corner a bend may start; 0
                turns in place.
            within (number in m, 0.001 to 10; default 0.005): How near to the goal the base must believe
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
        r"""Takes a wheeled base to a goal, and corrects its pose by the lidar's scan.

        Args:
            to (2 numbers in m, -200 to 200; required): The x and y at which the base parks the middle
                of its driven wheels, or of a car's unsteered axle.
            heading (number in rad): The direction that the base faces at the goal, about z from +x.
                Default: as it arrives.
            frame (name): The frame that `to`, `heading` and `via` are given in, seen from above.
            via (list of 2 numbers in m, -200 to 200): Points to drive through, in place of a planned
                route.
            speed (number in m/s, or a percentage): The top speed on this route, or a percentage of the
                base's limits such as `50%`.
            clearance (number in m, 0.001 to 10; default 0.1): The distance kept from obstacles.
            rounding (number in m, 0 to 100; default 0.8): How far before a corner a bend may start; 0
                turns in place.
            within (number in m, 0.001 to 10; default 0.005): How near to the goal the base must believe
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
            seconds (number in s, 0 to 86400; required): How long to wait.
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
            value (number; default 1): The signal's new value; `true` is 1 and `false` is 0.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def repeat(
        self,
        *,
        times: Number | None = None,
        until: Number | None = None,
        steps: Items,
        wait: bool = True,
    ) -> Job:
        r"""Runs steps again and again.

        Args:
            times (number or expression): The number of rounds. Default: until the run ends.
            until (number or expression): A condition that ends the loop, tested before each round.
            steps (list of step; required): The steps to repeat.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def for_(
        self,
        *,
        each: str | None = None,
        in_: object,
        index: str | None = None,
        steps: Items,
        wait: bool = True,
    ) -> Job:
        r"""Runs steps once for each pose, object or number.

        Args:
            each (name): The variable that stands for each item in turn.
            in_ (list of number or name; required): The items to go through: a pattern, objects as
                `"part*"`, a list of names or numbers, or N for 0 to N-1.
            index (name): A variable that counts the rounds from 0.
            steps (list of step; required): The steps to run for each item.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def if_(
        self,
        *,
        signal: str | None = None,
        value: Number | None = None,
        test: Number | None = None,
        then: Items | None = None,
        else_: Items | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Runs some steps or others, by a signal or a condition.

        Args:
            signal (text): The signal that decides which steps run.
            value (number or expression): The value of `signal` for which `then` runs. Default: anything
                but 0.
            test (number or expression): A condition that decides in place of a signal, such as `mod(i,
                2) == 0`.
            then (list of step): The steps to run if the condition holds.
            else_ (list of step): The steps to run if the condition does not hold.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """

    def call(
        self,
        routine: str,
        *,
        with_: object | None = None,
        wait: bool = True,
    ) -> Job:
        r"""Runs a routine.

        Args:
            routine (name; required): The routine's name.
            with_ (by name: number or name): A number or a name for each of the routine's `args`.
            wait (default True): With False it only queues the step and returns its Job, so that several
                robots can work at once.
        """
