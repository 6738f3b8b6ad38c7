#include "core/shacl/shape.h"

#include "core/shacl/sh.h"

#include <array>

namespace steward {
namespace {

constexpr std::array componentNames{"Class",
                                    "Datatype",
                                    "NodeKind",
                                    "MinCount",
                                    "MaxCount",
                                    "MinExclusive",
                                    "MinInclusive",
                                    "MaxExclusive",
                                    "MaxInclusive",
                                    "MinLength",
                                    "MaxLength",
                                    "Pattern",
                                    "LanguageIn",
                                    "UniqueLang",
                                    "Equals",
                                    "Disjoint",
                                    "LessThan",
                                    "LessThanOrEquals",
                                    "Not",
                                    "And",
                                    "Or",
                                    "Xone",
                                    "Node",
                                    "Property",
                                    "QualifiedMinCount",
                                    "QualifiedMaxCount",
                                    "Closed",
                                    "HasValue",
                                    "In"};
static_assert(componentNames.size() == size_t(Component::In) + 1);

} // namespace

QLatin1String nameOf(Component component)
{
    return QLatin1String(componentNames.at(size_t(component)));
}

std::optional<Component> componentOf(Term parameter)
{
    static const QHash<Term, Component> components = [] {
        QHash<Term, Component> all;
        for (size_t index = 0; index < componentNames.size(); ++index) {
            std::string name = componentNames.at(index);
            name.front() = char(std::tolower(name.front()));
            all.insert(sh::ns(name), Component(index));
        }
        return all;
    }();
    const auto found = components.constFind(parameter);
    return found == components.cend() ? std::nullopt : std::optional(*found);
}

const Constraint *Shape::find(Component component) const
{
    const auto found = std::ranges::find(constraints, component, &Constraint::component);
    return found == constraints.end() ? nullptr : &*found;
}

} // namespace steward
