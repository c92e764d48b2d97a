// Loads SDFormat files with libsdformat, which also resolves their frames, and looks for the meshes that they name.
#include <filesystem>
#include <iostream>
#include <sdf/Geometry.hh>
#include <sdf/Link.hh>
#include <sdf/Mesh.hh>
#include <sdf/Model.hh>
#include <sdf/Root.hh>
#include <sdf/Visual.hh>
#include <sdf/parser.hh>

static std::string faultOf(const std::filesystem::path &file) {
  sdf::ParserConfig strict;
  strict.SetWarningsPolicy(sdf::EnforcementPolicy::ERR);
  strict.SetUnrecognizedElementsPolicy(sdf::EnforcementPolicy::ERR);
  sdf::Root root;
  sdf::Errors errors = root.Load(file, strict);
  if (!errors.empty()) {
    return errors.front().Message();
  }
  if (!root.Model() || !sdf::checkJointParentChildLinkNames(&root) || !sdf::recursiveSiblingUniqueNames(root.Element())) {
    return "the names of its model do not add up";
  }
  for (uint64_t i = 0; i < root.Model()->LinkCount(); i++) {
    const sdf::Link *link = root.Model()->LinkByIndex(i);
    for (uint64_t j = 0; j < link->VisualCount(); j++) {
      std::string uri = link->VisualByIndex(j)->Geom()->MeshShape()->Uri();
      if (!std::filesystem::exists(file.parent_path() / uri)) {
        return "there is no " + uri;
      }
    }
  }
  return "";
}

int main(int count, char **arguments) {
  int status = 0;
  for (int i = 1; i < count; i++) {
    std::string fault = faultOf(arguments[i]);
    if (!fault.empty()) {
      std::cout << arguments[i] << ": " << fault << "\n";
      status = 1;
    }
  }
  return status;
}
