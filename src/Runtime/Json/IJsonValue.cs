using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a struct that makes its own converter, so that none is made by reflection.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IJsonValue
{
    /// <summary>A converter for this type. It does not depend on the instance.</summary>
    JsonConverter CreateConverter();
}
