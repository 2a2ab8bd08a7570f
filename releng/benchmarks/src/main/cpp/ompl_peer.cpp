// Times OMPL for PlannerRace, which compiles and starts this program.
// Debian packages: g++ libompl-dev libeigen3-dev.
//
// Reads requests from stdin:  PLANNER RUNS minX minY maxX maxY startX startY goalX goalY N
// followed by N circles "x y r", already grown by the robot's radius.
// Answers each with RUNS lines "milliseconds length"; the length is -1 if no path was found.
// The time is the thread's CPU time in solve() and simplifyMax(), without building the planner.
#include <ompl/base/ScopedState.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/PathSimplifier.h>
#include <ompl/geometric/planners/rrt/RRT.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <iomanip>
#include <iostream>

namespace ob = ompl::base;
namespace og = ompl::geometric;

struct Circle {
  double x, y, radius;
};

static double cpuMillis() {
  timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * 1e3 + now.tv_nsec * 1e-6;
}

static const double* xy(const ob::State* state) {
  return state->as<ob::RealVectorStateSpace::StateType>()->values;
}

// An exact test of whole segments, which is faster than OMPL's own stepping along them.
class ExactMotion : public ob::MotionValidator {
 public:
  ExactMotion(ob::SpaceInformation* space, const std::vector<Circle>& circles)
      : MotionValidator(space), circles_(circles) {}

  bool checkMotion(const ob::State* from, const ob::State* to) const override {
    const double *p = xy(from), *q = xy(to);
    double dx = q[0] - p[0], dy = q[1] - p[1], inverse = 1 / std::max(dx * dx + dy * dy, 1e-300);
    for (const Circle& circle : circles_) {
      double wx = circle.x - p[0], wy = circle.y - p[1];
      double share = std::clamp((wx * dx + wy * dy) * inverse, 0., 1.);
      double ex = wx - share * dx, ey = wy - share * dy;
      if (ex * ex + ey * ey < circle.radius * circle.radius) return false;
    }
    return true;
  }

  bool checkMotion(const ob::State* from, const ob::State* to,
                   std::pair<ob::State*, double>& lastValid) const override {
    if (checkMotion(from, to)) return true;
    if (lastValid.first) si_->copyState(lastValid.first, from);
    lastValid.second = 0;
    return false;
  }

 private:
  const std::vector<Circle>& circles_;
};

static void run(const std::string& name, const ob::SpaceInformationPtr& space,
                const ob::ScopedState<>& start, const ob::ScopedState<>& goal) {
  auto problem = std::make_shared<ob::ProblemDefinition>(space);
  problem->setStartAndGoalStates(start, goal, 1e-9);
  ob::PlannerPtr planner = name == "RRT" ? ob::PlannerPtr(new og::RRT(space))
                                         : ob::PlannerPtr(new og::RRTConnect(space));
  planner->setProblemDefinition(problem);
  planner->setup();
  og::PathSimplifier simplifier(space);
  auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(2);
  ob::PlannerTerminationCondition late([&] { return std::chrono::steady_clock::now() > deadline; });

  double began = cpuMillis();
  og::PathGeometric* path = nullptr;
  if (planner->solve(late) == ob::PlannerStatus::EXACT_SOLUTION) {
    path = problem->getSolutionPath()->as<og::PathGeometric>();
    simplifier.simplifyMax(*path);
  }
  double millis = cpuMillis() - began;
  std::cout << millis << ' ' << (path ? path->length() : -1) << '\n';
}

int main() {
  ompl::msg::setLogLevel(ompl::msg::LOG_NONE);
  ompl::RNG::setSeed(1);
  std::cout << std::setprecision(10);
  std::string name;
  for (int runs; std::cin >> name >> runs; std::cout.flush()) {
    ob::RealVectorBounds bounds(2);
    std::cin >> bounds.low[0] >> bounds.low[1] >> bounds.high[0] >> bounds.high[1];
    auto plane = std::make_shared<ob::RealVectorStateSpace>(2);
    plane->setBounds(bounds);
    ob::ScopedState<> start(plane), goal(plane);
    size_t count;
    std::cin >> start[0] >> start[1] >> goal[0] >> goal[1] >> count;
    std::vector<Circle> circles(count);
    for (Circle& circle : circles) std::cin >> circle.x >> circle.y >> circle.radius;

    auto space = std::make_shared<ob::SpaceInformation>(plane);
    space->setStateValidityChecker([&](const ob::State* state) {
      for (const Circle& circle : circles) {
        double dx = xy(state)[0] - circle.x, dy = xy(state)[1] - circle.y;
        if (dx * dx + dy * dy < circle.radius * circle.radius) return false;
      }
      return plane->satisfiesBounds(state);
    });
    space->setMotionValidator(std::make_shared<ExactMotion>(space.get(), circles));
    space->setup();
    for (int i = 0; i < runs; i++) run(name, space, start, goal);
  }
}
