namespace Gsc.Gateway.Access;

/// <summary>Authorisation policies, each named as its role. An endpoint that names none is for planners.</summary>
internal static class Policies
{
    public const string Viewer = "viewer";
    public const string Planner = "planner";

    public static string NameOf(AccessRole role) => role == AccessRole.Planner ? Planner : Viewer;
}
