namespace Gsa.Gen.Quality;

/// <summary>Why a study cannot be made, in words for whoever asked for it.</summary>
internal class StudyException(string message) : Exception(message);

/// <summary>An optional native library is absent. What needs it is left out, and the rest goes on.</summary>
internal sealed class MissingLibraryException(string message) : StudyException(message);
