#include "core/profile/profile.h"

#include "core/profile/classbuilder.h"
#include "core/profile/shapereading.h"

namespace steward {

Result<ProfilePointer> Profile::build(Source source, const VocabularyLibrary &vocabularies)
{
    const Result<std::shared_ptr<const Shapes>> shapes = Shapes::compile(std::move(source.shapes));
    if (!shapes)
        return shapes.error();

    const auto profile = std::make_shared<Profile>();
    profile->m_id = source.id;
    profile->m_label = source.label;
    profile->m_shapes = *shapes;
    profile->m_subclasses = std::move(source.subclasses);
    profile->m_classes = buildClasses(**shapes, profile->m_subclasses, vocabularies);
    // A class without fields is a placeholder, and gets a form only where there is no other.
    const auto isBare = [](const RecordClass &recordClass) { return recordClass.fields.empty(); };
    const bool keepsBare = std::ranges::all_of(profile->m_classes, isBare);
    for (const RecordClass &recordClass : profile->m_classes) {
        if (isBare(recordClass) && !keepsBare)
            continue;
        profile->m_ordered.append(&recordClass);
        if (recordClass.iri && !profile->m_byIri.contains(recordClass.iri))
            profile->m_byIri.insert(recordClass.iri, &recordClass);
        for (const Shape *shape : recordClass.shapes) {
            for (const PropertyUse &use : propertiesOf(*shape)) {
                const Term property = editableProperties(*use.shape).value(0);
                profile->m_fieldByShape.insert(use.shape, recordClass.field(property));
            }
        }
    }
    std::ranges::stable_sort(profile->m_ordered, {}, &RecordClass::order);
    return ProfilePointer(profile);
}

} // namespace steward
