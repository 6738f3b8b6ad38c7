#include "core/shacl/rings.h"

#include "core/base/tr.h"

namespace steward {
namespace {

constexpr int deepestShapes = 200;

/// Tarjan's strongly connected components.
class RingFinder
{
public:
    explicit RingFinder(std::deque<Shape> &shapes)
    {
        for (Shape &shape : shapes)
            m_marks[&shape].shape = &shape;
    }

    /// Returns false where the nesting is too deep.
    bool visit(const Shape *shape, int depth)
    {
        Mark &mark = m_marks.at(shape);
        if (mark.index != 0)
            return true;
        if (depth > deepestShapes)
            return false;
        mark.index = mark.lowest = ++m_count;
        mark.isOpen = true;
        m_open.push_back(&mark);
        bool inRing = false;
        for (const Shape *inner : referencesOf(*shape)) {
            if (!visit(inner, depth + 1))
                return false;
            const Mark &reached = m_marks.at(inner);
            mark.height = std::max(mark.height, reached.height + 1);
            if (reached.isOpen) {
                mark.lowest = std::min(mark.lowest, reached.lowest);
                inRing = true;
            }
        }
        while (mark.lowest == mark.index && mark.isOpen) {
            m_open.back()->isOpen = false;
            m_open.back()->shape->ring = inRing ? mark.index : 0;
            m_open.pop_back();
        }
        return mark.height <= deepestShapes;
    }

private:
    struct Mark
    {
        Shape *shape = nullptr;
        int index = 0;
        int lowest = 0;
        int height = 0;
        bool isOpen = false;
    };

    static std::vector<const Shape *> referencesOf(const Shape &shape)
    {
        std::vector<const Shape *> all;
        for (const Constraint &constraint : shape.constraints) {
            all.insert(all.end(), constraint.shapes.begin(), constraint.shapes.end());
            all.insert(all.end(), constraint.siblings.begin(), constraint.siblings.end());
        }
        return all;
    }

    std::unordered_map<const Shape *, Mark> m_marks;
    std::vector<Mark *> m_open;
    int m_count = 0;
};

} // namespace

Result<> markRings(std::deque<Shape> &shapes)
{
    RingFinder finder(shapes);
    for (const Shape &shape : shapes) {
        if (!finder.visit(&shape, 0)) {
            return Error{Tr::tr("The shapes are nested deeper than the limit of %1 levels.")
                             .arg(deepestShapes)};
        }
    }
    return {};
}

} // namespace steward
