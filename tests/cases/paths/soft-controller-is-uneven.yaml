# right: pass
# check: any("strays" in warning for warning in s["warnings"]) and s["paths"][0]["max_speed"] > 0.0525
# PID overshoots as the tool speeds up, and the run says so.
format: 1
robots: {arm: {model: ur20, xyz: [0,0,0.5], controller: pid, tool: {length: 0.2, mass: 1}}}
objects: {p: {box: [0.5,0.5,0.5], xyz: [1,0,0.25]}}
programs: {arm: [{follow: {frame: p, points: [[-0.1,0,0.25],[0.1,0,0.25]], force: 20, speed: 0.05}}]}
