"""A Gymnasium environment: bring a UR3's tool to a random point, by joint torques."""

from typing import Any

import gymnasium as gym
import numpy as np
import numpy.typing as npt

import workcell as wc

Array = npt.NDArray[np.float64]

SCENE = {"duration": 3, "robots": {"arm": {"model": "ur3", "xyz": [0, 0, 1], "rotor_inertia": 0.1}}}
STEPS_PER_ACTION = 10


class ReachEnv(gym.Env):  # type: ignore[misc]
    """An action is a share of each joint's torque limit, on top of what holds the arm against gravity."""

    action_space = gym.spaces.Box(-1, 1, (6,), np.float64)
    observation_space = gym.spaces.Box(-np.inf, np.inf, (15,), np.float64)

    def reset(self, *, seed: int | None = None, options: Any = None) -> tuple[Array, dict[str, str]]:
        super().reset(seed=seed)
        self.sim = wc.Simulation(SCENE, rate=1)  # nobody reads the log, so it is kept small
        self.arm = self.sim.robot("arm")
        self.goal = self.arm.tcp[:3, 3] + self.np_random.uniform(-0.1, 0.1, 3)
        return self.observe(), {}

    def step(self, action: Array) -> tuple[Array, float, bool, bool, dict[str, str]]:
        model = self.arm.model
        self.arm.set_torque(model.gravity(self.arm.q) + action * model.torque_limits)
        try:
            running = all(self.sim.step() for _ in range(STEPS_PER_ACTION))
        except wc.RunError as error:  # a collision, or a joint that is too fast
            return self.observe(), -100.0, True, False, {"cause": error.cause}
        observation = self.observe()
        distance = float(np.linalg.norm(observation[12:]))
        return observation, -distance, distance < 0.005, not running, {}

    def observe(self) -> Array:
        return np.concatenate([self.arm.q, self.arm.qd, self.goal - self.arm.tcp[:3, 3]])


if __name__ == "__main__":
    env = ReachEnv()
    observation, _ = env.reset(seed=1)
    model = env.arm.model
    terminated = truncated = False
    while not (terminated or truncated):
        # In place of a learned policy: a spring from the tool to the goal, and dampers in the joints.
        q, qd, error = np.split(observation, [6, 12])
        tau = model.jacobian(q)[:3].T @ (200 * error) - 15 * model.mass_matrix(q) @ qd
        observation, reward, terminated, truncated, _ = env.step(tau / model.torque_limits)
    print(f"After {env.sim.time:.2f} s the tool is {-1000 * reward:.0f} mm from its goal")
