#include "steersim/navigation/planner.hpp"

#include "steersim/navigation/enclosures.hpp"

namespace steersim::navigation {
namespace {

/// Radii are rounded up, so that agents of nearly one size share a graph.
float size_class(float radius) {
  const double step = radius > 0.2F ? 0.005 : 0.001;
  return static_cast<float>(std::max(std::ceil(radius / step - 0.01), 1.0) * step);
}

/// How many graphs or searches to keep, given that each grows with the number of walls.
std::size_t capacity(const ObstacleMap& obstacles, std::size_t least, std::size_t most) {
  return std::clamp(1'000'000 / (obstacles.walls().size() + 1), least, most);
}

Rect spot(Point p) { return {rounded(p), rounded(p)}; }

std::vector<Segment> ends_of(const FreeSpace& space, const Rect& area) {
  std::vector<Segment> ends;
  if (area.min != area.max) {
    for (const Segment& side : sides(area)) {
      for (const Segment& part : space.free_parts(side)) ends.push_back(part);
    }
  } else if (const auto free = space.nearest_free(precise(area.min))) {
    ends.push_back({*free, *free});
  }
  return ends;
}

}  // namespace

struct Planner::Layer {
  Layer(const ObstacleMap& obstacles, float radius, float margin, std::optional<Rect> fence)
      : graph(obstacles, radius, margin, fence) {}

  const Enclosures& enclosures() {
    std::call_once(outlined, [&] { outlines.emplace(graph.space()); });
    return *outlines;
  }

  TangentGraph graph;
  std::once_flag outlined;
  std::optional<Enclosures> outlines;
};

struct Planner::Goal {
  Goal(std::shared_ptr<Layer> on, const Rect& area)
      : layer(std::move(on)), search(layer->graph, ends_of(layer->graph.space(), area)) {}

  std::shared_ptr<Layer> layer;
  Search search;
};

Planner::Planner(const ObstacleMap& obstacles, const Rect& bounds)
    : obstacles_(obstacles),
      bounds_(bounds),
      layers_(capacity(obstacles, 16, 512)),
      goals_(capacity(obstacles, 32, 2048)) {}

Planner::~Planner() = default;

Planner::LayerKey Planner::key_of(const Request& request) {
  return {size_class(request.radius), request.margin, request.fenced};
}

std::shared_ptr<Planner::Layer> Planner::layer(const Request& request) {
  return layers_.get(key_of(request), [&] {
    return std::make_shared<Layer>(obstacles_, size_class(request.radius), request.margin,
                                   request.fenced ? std::optional{bounds_} : std::nullopt);
  });
}

Point Planner::way_out(const Request& request) {
  const auto bare = layer({.radius = request.radius, .fenced = request.fenced});
  return bare->graph.space().nearest_free(request.from).value_or(request.from);
}

double Planner::berth(const Request& request, std::uint32_t corner) {
  const auto roomy = layer(request);
  const FreeSpace& space = roomy->graph.space();
  return space.radius() + obstacles_.walls()[corner].radius + space.margin_at(corner);
}

Path Planner::plan(const Request& request) {
  Request bare = request;
  bare.margin = 0;
  const auto exact = layer(bare);
  const FreeSpace& space = exact->graph.space();
  const auto start = space.nearest_free(request.from);
  if (!start) return {request.from, {}, request.from};
  if (nearest_in(request.area, *start) == *start) return {*start, {}, *start};
  bare.from = *start;

  const auto attempt = [&](const Rect& area) {
    bare.area = area;
    std::optional<Path> path;
    if (request.margin > 0) {
      path = search({*start, area, request.radius, request.margin, request.fenced});
    }
    if (!path) return search(bare);
    if (area.min == area.max && path->end != precise(area.min)) {
      // Give up the margin at the very end, if that gets nearer.
      const Point end = goal(bare)->search.ends().front().a;
      const Orbit last = path->turns.empty() ? Orbit{*start} : path->turns.back().orbit;
      if (distance(last.centre, end) > std::abs(last.radius) &&
          space.passable(last.touch(tangent(last, {end})), end)) {
        path->end = end;
      }
    }
    return path;
  };
  auto path = attempt(request.area);
  if (!path) path = attempt(spot(exact->enclosures().nearest_reachable(*start, request.area)));
  return path.value_or(Path{*start, {}, *start});
}

std::shared_ptr<Planner::Goal> Planner::goal(const Request& request) {
  const Rect& area = request.area;
  return goals_.get({key_of(request), area.min.x, area.min.z, area.max.x, area.max.z},
                    [&] { return std::make_shared<Goal>(layer(request), area); });
}

std::optional<Path> Planner::search(const Request& request) {
  const auto shared = goal(request);
  const auto start = shared->layer->graph.space().nearest_free(request.from);
  // A margin may fill a small pocket, and then the nearest free point is somewhere else.
  if (!start || distance(*start, request.from) > 4 * request.margin) return {};
  return shared->search.path_from(*start);
}

}  // namespace steersim::navigation
