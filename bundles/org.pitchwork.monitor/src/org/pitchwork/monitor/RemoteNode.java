package org.pitchwork.monitor;

/**
 * One node of a program's tree.
 *
 * @param index its position in the expanded tree, parents first
 * @param uid the program's number for it
 * @param board the name of the blackboard that it sees, which is the path of its subtree
 * @param key is the same after a restart, while the nodes above it keep their types and names
 */
public record RemoteNode(int index, int uid, String type, String name, String board, long key) {}
